import { EQUAL, GREATER, LESS, type Expression, type Operand } from "@x/internal/chain";

const OPERATORS = new Map([
  [LESS, "<"],
  [LESS | EQUAL, "<="],
  [GREATER, ">"],
  [GREATER | EQUAL, ">="],
  [EQUAL, "==="],
  [LESS | GREATER, "!=="],
]);

function spell({ place, literal }: Operand): string {
  if (place >= 0) return `v${place}`;
  if (typeof literal === "bigint") return `${literal}n`;
  // `Infinity` is a name that a file may use for something else.
  return Object.is(literal, -0) ? "-0" : String(literal).replace("Infinity", "1/0");
}

function testOf(expression: Expression, checkedSign: string): string {
  if (expression.kind === "not") return `!(${testOf(expression.inner, checkedSign)})`;
  if (expression.kind !== "chain") {
    const branches = expression.branches.map((branch) => `(${testOf(branch, checkedSign)})`);
    return branches.join(expression.kind === "and" ? " && " : " || ");
  }
  const tests = expression.links.map(({ left, outcomes, right }) => {
    const pair = `${spell(left)}, ${spell(right)}`;
    return `${checkedSign}(ord.compare(${pair}), ${pair}) ${OPERATORS.get(outcomes)} 0`;
  });
  return tests.join(" && ");
}

/**
 * A function of an order and `count` operands. As its arguments, the operands are evaluated once
 * each and in order, as a tag's are, even if they await, yield or recurse.
 */
export function functionOf(
  name: string,
  expression: Expression,
  count: number,
  checkedSign: string,
): string {
  const parameters = ["ord", ...Array.from({ length: count }, (_, place) => `v${place}`)];
  return `function ${name}(${parameters.join(", ")}) { return ${testOf(expression, checkedSign)}; }`;
}
