// Control flow analysis for `a === b`, which is correct where one operand is known to be `null` or
// `undefined`.
import type { Rule } from "eslint";
import type { BinaryExpression, Node, Statement } from "estree";
import { tokenText } from "./token-text.js";

/**
 * Returns whether an operand is missing whenever this comparison is reached, as after `if (!a ||
 * !b)`.
 */
export function isOneMissing(
  comparison: BinaryExpression & Rule.NodeParentExtension,
  context: Rule.RuleContext,
): boolean {
  const operands = [comparison.left, comparison.right].map((operand) =>
    tokenText(operand, context),
  );
  const isOperand = (node: Node): boolean => operands.includes(tokenText(node, context));
  const isNullish = (node: Node): boolean => /^ (null|undefined) $/.test(tokenText(node, context));

  /** Returns whether an operand must be missing if `test` evaluates to `outcome`. */
  function proves(test: Node, outcome: boolean): boolean {
    if (test.type === "UnaryExpression" && test.operator === "!") {
      return proves(test.argument, !outcome);
    }
    if (test.type === "LogicalExpression" && test.operator !== "??") {
      const [left, right] = [proves(test.left, outcome), proves(test.right, outcome)];
      const bothHold = outcome === (test.operator === "&&");
      return bothHold ? left || right : left && right;
    }
    if (test.type === "BinaryExpression" && /^[=!]==?$/.test(test.operator)) {
      const sides = [test.left, test.right];
      return (
        outcome === test.operator.startsWith("=") && sides.some(isOperand) && sides.some(isNullish)
      );
    }
    return !outcome && isOperand(test);
  }

  /** Returns whether `child` is reachable in `parent` only if an operand is missing. */
  function guards(parent: Node, child: Node): boolean {
    switch (parent.type) {
      case "IfStatement":
      case "ConditionalExpression":
        return child !== parent.test && proves(parent.test, child === parent.consequent);
      case "LogicalExpression":
        return (
          child === parent.right &&
          parent.operator !== "??" &&
          proves(parent.left, parent.operator === "&&")
        );
      case "BlockStatement":
        return parent.body
          .slice(0, parent.body.indexOf(child as Statement))
          .some(
            (earlier) =>
              earlier.type === "IfStatement" &&
              exitsBlock(earlier.consequent) &&
              proves(earlier.test, false),
          );
      default:
        return false;
    }
  }

  for (let node: Rule.Node = comparison; node.parent; node = node.parent) {
    if (guards(node.parent, node)) return true;
  }
  return false;
}

function exitsBlock(statement: Statement | undefined): boolean {
  if (statement?.type === "BlockStatement") return exitsBlock(statement.body.at(-1));
  return /^(Return|Throw|Continue|Break)Statement$/.test(statement?.type ?? "");
}
