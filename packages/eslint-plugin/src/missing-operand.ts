// `a === b` is the right test where one of the two is known to be `null` or `undefined`.
import type { Rule } from "eslint";
import type { BinaryExpression, Node, Statement } from "estree";
import { spell } from "./spell.js";

/** Whether an operand is missing wherever this comparison is reached, as after `if (!a || !b)`. */
export function isOneMissing(
  comparison: BinaryExpression & Rule.NodeParentExtension,
  context: Rule.RuleContext,
): boolean {
  const operands = [comparison.left, comparison.right].map((operand) => spell(operand, context));
  const isOperand = (node: Node): boolean => operands.includes(spell(node, context));
  const isNothing = (node: Node): boolean => /^ (null|undefined) $/.test(spell(node, context));

  /** Whether an operand must be missing if `test` comes out as `outcome`. */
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
        outcome === test.operator.startsWith("=") && sides.some(isOperand) && sides.some(isNothing)
      );
    }
    return !outcome && isOperand(test);
  }

  /** Whether `parent` lets `child` be reached only if an operand is missing. */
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
              leaves(earlier.consequent) &&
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

function leaves(statement: Statement | undefined): boolean {
  if (statement?.type === "BlockStatement") return leaves(statement.body.at(-1));
  return /^(Return|Throw|Continue|Break)Statement$/.test(statement?.type ?? "");
}
