// Finds the names in a call of `by` that its `sortable` does not declare. TypeScript cannot, once the
// row type is passed as a type argument.

import type { Rule } from "eslint";
import type { CallExpression, Node } from "estree";
import { constantOf, receiverOf } from "./calls.js";

/** Returns an object literal's keys, or `undefined` if some are not known. */
function keysOf(node: Node | undefined): string[] | undefined {
  if (node?.type !== "ObjectExpression") return undefined;
  const keys = node.properties.map((property) => {
    if (property.type !== "Property" || property.computed) return undefined;
    return property.key.type === "Literal"
      ? String(property.key.value)
      : (property.key as { name: string }).name;
  });
  return keys.every((key) => key !== undefined) ? keys : undefined;
}

export function undeclaredColumnsOf(call: CallExpression, context: Rule.RuleContext): string[] {
  const receiver = receiverOf(call, ["by"]);
  const source = receiver && constantOf(receiver, context);
  if (source?.type !== "CallExpression") return [];
  if (!/(^|\.)sortable$/.test(context.sourceCode.getText(source.callee))) return [];
  const [fields, options] = source.arguments.map((argument) => constantOf(argument, context));
  const declared = keysOf(fields);
  const mayBeComputed = options !== undefined && (keysOf(options)?.includes("computed") ?? true);
  if (!declared || mayBeComputed) return [];
  return call.arguments
    .flatMap((name) =>
      name.type === "Literal" && typeof name.value === "string" ? name.value : [],
    )
    .filter((name) => !declared.includes(name) && !declared.includes(name.replace(/^[+-]\s*/, "")));
}
