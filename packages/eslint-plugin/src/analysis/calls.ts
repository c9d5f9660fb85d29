// AST queries on method calls, variables and constants.

import type { Rule, Scope } from "eslint";
import type { CallExpression, Identifier, Node } from "estree";

/** Returns the receiver of a call, if the method has one of these names. */
export function receiverOf({ callee }: CallExpression, names: readonly string[]): Node | undefined {
  if (callee.type !== "MemberExpression" || callee.computed) return undefined;
  return callee.property.type === "Identifier" && names.includes(callee.property.name)
    ? callee.object
    : undefined;
}

export const SORTS = ["sort", "toSorted"];

export function variableOf(
  name: string,
  node: Node,
  context: Rule.RuleContext,
): Scope.Variable | undefined {
  let scope: Scope.Scope | null = context.sourceCode.getScope(node);
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name);
}

export function definitionOf(
  node: Identifier,
  context: Rule.RuleContext,
): Scope.Definition | undefined {
  return variableOf(node.name, node, context)?.defs[0];
}

/** Strips type assertions from an expression, and resolves a constant to its initialiser. */
export function constantOf(
  node: Node,
  context: Rule.RuleContext,
  seen: Set<Node> = new Set(),
): Node {
  if (seen.has(node)) return node;
  seen.add(node);
  if (/^TS((As|Satisfies|NonNull|Instantiation)Expression|TypeAssertion)$/.test(node.type)) {
    return constantOf((node as { expression: Node }).expression, context, seen);
  }
  const definition = node.type === "Identifier" ? definitionOf(node, context) : undefined;
  if (definition?.type === "FunctionName") return definition.node;
  if (definition?.type !== "Variable" || definition.parent.kind !== "const") return node;
  const { id, init } = definition.node;
  return init && id.type === "Identifier" ? constantOf(init, context, seen) : node;
}
