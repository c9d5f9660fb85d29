// Finds or creates the import that a suggested fix needs.

import type { Rule } from "eslint";
import type { Node } from "estree";
import { variableOf } from "./calls.js";

/**
 * Returns a local name for the export `name` of `from`, and the import statement to add, if any.
 */
export function importFor(
  name: string,
  from: string,
  node: Node,
  context: Rule.RuleContext,
): { local: string; statement: string } {
  const { body } = context.sourceCode.ast;
  const usesAll = body.some(
    (line) => line.type === "ImportDeclaration" && `${line.source.value}`.startsWith("@x/all/"),
  );
  const source = usesAll ? from.replace("@x/", "@x/all/") : from;
  for (let local = name; ; local += "Order") {
    const variable = variableOf(local, node, context);
    const specifier = local === name ? name : `${name} as ${local}`;
    if (!variable) return { local, statement: `import { ${specifier} } from "${source}";\n` };
    const [definition] = variable.defs;
    if (definition?.type !== "ImportBinding" || definition.parent.source.value !== source) continue;
    const isType = [definition.node, definition.parent].some(
      (declaration) => "importKind" in declaration && declaration.importKind === "type",
    );
    if (!isType && context.sourceCode.getText(definition.node) === specifier) {
      return { local, statement: "" };
    }
  }
}
