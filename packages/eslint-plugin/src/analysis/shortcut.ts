// Detects `a === b` used as a fast path, which is harmless if a real equality test follows it.
import type { Rule } from "eslint";
import type { BinaryExpression, Node } from "estree";
import { tokenText } from "./token-text.js";

const STRICT = /^([<>]|[gl]t|(is)?([Gg]reater|[Ll]ess)Than|is(After|Before))$/;
const LOOSE = /^([<>]=|[gl]te|(is)?([Gg]reater|[Ll]ess)ThanOrEqualTo|isSameOr(After|Before))$/;

/** Calls that compare nothing themselves. */
const CONVERTS = /^(getTime|valueOf|toNumber|toMillis|Number|cmp|comparedTo|if|return)$/;

/**
 * Returns whether the only test in some code matches `kind`. Anything unknown may be an equality
 * test.
 */
function testsOnly(kind: RegExp, code: string): boolean {
  const tokens = code.trim().split(" ");
  const tests = tokens.filter((token, i) => {
    const isCall = tokens[i + 1] === "(" && /^[\w$]+$/.test(token);
    const subtracts = token === "-" && !/^\d/.test(tokens[i + 1] ?? "");
    return isCall ? !CONVERTS.test(token) : subtracts || /^([<>]=?|[=!]==?|!)$/.test(token);
  });
  return tests.length === 1 && kind.test(tests[0]!);
}

/**
 * Returns whether identity is only a fast path, as in `a === b || a.getTime() === b.getTime()`. In
 * `a === b || a > b` it is not, because nothing else detects a tie. `trusts` skips that analysis.
 */
export function isShortcut(
  node: BinaryExpression & Rule.NodeParentExtension,
  context: Rule.RuleContext,
  trusts: boolean,
): boolean {
  const joiner = node.operator.startsWith("!") ? "&&" : "||";
  const operands = [node.left, node.right].map((operand) => tokenText(operand, context));
  const readsBoth = (code: string): boolean => operands.every((operand) => code.includes(operand));

  const later: Node[] = [];
  let whole: Rule.Node = node;
  while (whole.parent?.type === "LogicalExpression" && whole.parent.operator === joiner) {
    if (whole.parent.right !== whole) later.push(whole.parent.right);
    whole = whole.parent;
  }
  const tests = later.map((test) => tokenText(test, context)).filter(readsBoth);
  if (tests.length > 0) {
    return trusts || !testsOnly(joiner === "||" ? STRICT : LOOSE, tests.join(""));
  }

  // Or as in `if (a === b) return 0;`, before both operands are inspected.
  const { parent } = whole;
  if (joiner !== "||" || parent?.type !== "IfStatement") return false;
  const after = tokenText(parent.parent, context).split(tokenText(parent, context))[1] ?? "";
  const returnsTie = /^( \{)? return (0|true) /.test(tokenText(parent.consequent, context));
  const isInspected = (operand: string): boolean =>
    [".", ",", ")"].some((next) => ` ${after}`.includes(`${operand}${next} `));
  return returnsTie && operands.every(isInspected) && (trusts || !testsOnly(STRICT, after));
}
