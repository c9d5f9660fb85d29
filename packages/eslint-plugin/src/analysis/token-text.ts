// Normalises a node's source text, so that two expressions can be compared.

import type { Rule } from "eslint";
import type { Node } from "estree";

/** Returns a node's tokens separated by single spaces, without layout or comments. */
export function tokenText(node: Node, { sourceCode }: Rule.RuleContext): string {
  const tokens = sourceCode.getTokens(node).map(({ value }) => value);
  return ` ${tokens.join(" ")} `;
}
