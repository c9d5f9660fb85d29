// `a === b` on objects is harmless where it only saves the time of a real test that follows it.
import type { Rule } from "eslint";
import type { BinaryExpression, Node } from "estree";
import { spell } from "./spell.js";

const STRICT = /^([<>]|[gl]t|(is)?([Gg]reater|[Ll]ess)Than|is(After|Before))$/;
const LOOSE = /^([<>]=|[gl]te|(is)?([Gg]reater|[Ll]ess)ThanOrEqualTo|isSameOr(After|Before))$/;

/** Calls that compare nothing themselves. */
const CONVERTS = /^(getTime|valueOf|toNumber|toMillis|Number|cmp|comparedTo|if|return)$/;

/** Whether the only test in some code is one of these. Anything unknown may be a test for a tie. */
function testsOnly(kind: RegExp, spelt: string): boolean {
  const tokens = spelt.trim().split(" ");
  const tests = tokens.filter((token, i) => {
    const isCall = tokens[i + 1] === "(" && /^[\w$]+$/.test(token);
    const subtracts = token === "-" && !/^\d/.test(tokens[i + 1] ?? "");
    return isCall ? !CONVERTS.test(token) : subtracts || /^([<>]=?|[=!]==?|!)$/.test(token);
  });
  return tests.length === 1 && kind.test(tests[0]!);
}

/**
 * Whether identity is only a quick way out, as in `a === b || a.getTime() === b.getTime()`. In
 * `a === b || a > b` it is not, since nothing else finds a tie; with `trusts`, that is not looked into.
 */
export function isShortcut(
  node: BinaryExpression & Rule.NodeParentExtension,
  context: Rule.RuleContext,
  trusts: boolean,
): boolean {
  const joiner = node.operator.startsWith("!") ? "&&" : "||";
  const operands = [node.left, node.right].map((operand) => spell(operand, context));
  const readsBoth = (code: string): boolean => operands.every((operand) => code.includes(operand));

  const later: Node[] = [];
  let whole: Rule.Node = node;
  while (whole.parent?.type === "LogicalExpression" && whole.parent.operator === joiner) {
    if (whole.parent.right !== whole) later.push(whole.parent.right);
    whole = whole.parent;
  }
  const tests = later.map((test) => spell(test, context)).filter(readsBoth);
  if (tests.length > 0) {
    return trusts || !testsOnly(joiner === "||" ? STRICT : LOOSE, tests.join(""));
  }

  // Or as in `if (a === b) return 0;`, before both are looked into.
  const { parent } = whole;
  if (joiner !== "||" || parent?.type !== "IfStatement") return false;
  const after = spell(parent.parent, context).split(spell(parent, context))[1] ?? "";
  const givesTie = /^( \{)? return (0|true) /.test(spell(parent.consequent, context));
  const looksInto = (operand: string): boolean =>
    [".", ",", ")"].some((next) => ` ${after}`.includes(`${operand}${next} `));
  return givesTie && operands.every(looksInto) && (trusts || !testsOnly(STRICT, after));
}
