import type { Rule } from "eslint";
import type { Node } from "estree";

/** A node's tokens, each between single spaces, so that layout and comments make no difference. */
export function spell(node: Node, { sourceCode }: Rule.RuleContext): string {
  const tokens = sourceCode.getTokens(node).map(({ value }) => value);
  return ` ${tokens.join(" ")} `;
}
