// Generates the function that replaces one comparison chain.

import { EQUAL, GREATER, LESS, type Expression, type Operand } from "@x/internal/chain";

const OPERATORS = new Map([
  [LESS, "<"],
  [LESS | EQUAL, "<="],
  [GREATER, ">"],
  [GREATER | EQUAL, ">="],
  [EQUAL, "==="],
  [LESS | GREATER, "!=="],
]);

function operandSource({ index, literal }: Operand): string {
  if (index >= 0) return `v${index}`;
  if (typeof literal === "bigint") return `${literal}n`;
  // `Infinity` is an identifier that a file may shadow.
  return Object.is(literal, -0) ? "-0" : String(literal).replace("Infinity", "1/0");
}

function testOf(expression: Expression, checkedSign: string): string {
  if (expression.kind === "not") return `!(${testOf(expression.inner, checkedSign)})`;
  if (expression.kind !== "chain") {
    const branches = expression.branches.map((branch) => `(${testOf(branch, checkedSign)})`);
    return branches.join(expression.kind === "and" ? " && " : " || ");
  }
  const tests = expression.links.map(({ left, outcomes, right }) => {
    const pair = `${operandSource(left)}, ${operandSource(right)}`;
    return `${checkedSign}(ord.compare(${pair}), ${pair}) ${OPERATORS.get(outcomes)} 0`;
  });
  return tests.join(" && ");
}

/**
 * Returns a function of an order and `count` operands. As arguments, the operands are evaluated
 * once each and in order, as a tag's are, even if they await, yield or recurse.
 */
export function functionOf(
  name: string,
  expression: Expression,
  count: number,
  checkedSign: string,
): string {
  const parameters = ["ord", ...Array.from({ length: count }, (_, index) => `v${index}`)];
  return `function ${name}(${parameters.join(", ")}) { return ${testOf(expression, checkedSign)}; }`;
}
