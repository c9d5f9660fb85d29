// Recognises the template tags of `@x/compare-chain`.

import type { Rule } from "eslint";
import type { Node } from "estree";
import ts from "typescript";
import { definitionOf } from "./calls.js";
import { typeInformationOf } from "./type-information.js";

const MODULES = new Set<unknown>(["@x/compare-chain", "@x/all/compare-chain"]);

/**
 * What an expression is known to be: the module, one of its exports, or a tag created by `chain`.
 */
type Origin = "module" | "compare" | "chain" | "chain()" | undefined;

/** Returns which kind of tag `node` is, by following names within the file or else by its type. */
export function kindOfTag(
  node: Node,
  context: Rule.RuleContext,
): "compare" | "chain()" | undefined {
  const origin = originOf(node, context, new Set());
  if (origin === "compare" || origin === "chain()") return origin;

  const types = typeInformationOf(context);
  const type = types?.typeOf(node);
  if (!types || type?.getSymbol()?.name !== "ComparisonTag") return undefined;
  // A tag on `unknown` may be `compare`, so number literals are allowed.
  const [operand] = types.checker.getTypeArguments(type as ts.TypeReference);
  return operand && operand.flags & ts.TypeFlags.Unknown ? "compare" : "chain()";
}

function originOf(node: Node, context: Rule.RuleContext, seen: Set<Node>): Origin {
  if (seen.has(node)) return undefined;
  seen.add(node);
  switch (node.type) {
    case "CallExpression":
      return originOf(node.callee, context, seen) === "chain" ? "chain()" : undefined;
    case "MemberExpression": {
      const isExport = !node.computed && originOf(node.object, context, seen) === "module";
      return isExport ? exported(node.property) : undefined;
    }
    case "Identifier": {
      const definition = definitionOf(node, context);
      if (definition?.type === "ImportBinding" && MODULES.has(definition.parent.source.value)) {
        return definition.node.type === "ImportSpecifier"
          ? exported(definition.node.imported)
          : "module";
      }
      if (definition?.type !== "Variable" || definition.parent.kind !== "const") return undefined;
      const { id, init } = definition.node;
      return init && id.type === "Identifier" ? originOf(init, context, seen) : undefined;
    }
    default:
      return undefined;
  }
}

function exported(name: Node): Origin {
  if (name.type !== "Identifier") return undefined;
  return name.name === "compare" || name.name === "chain" ? name.name : undefined;
}
