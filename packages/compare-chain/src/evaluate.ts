import { show } from "@x/internal";
import { CannotCompareError, type OrdLike } from "@x/ord";
import type { Expression } from "./parse.js";
import { EQUAL, GREATER, LESS, type Operand } from "./tokens.js";

/** Evaluates left to right, and makes no comparison that cannot change the answer. */
export function evaluate(
  expression: Expression,
  values: readonly unknown[],
  ord: OrdLike<unknown>,
): boolean {
  if (expression.kind === "not") return !evaluate(expression.inner, values, ord);
  if (expression.kind !== "chain") {
    const decisive = expression.kind === "or";
    for (const branch of expression.branches) {
      if (evaluate(branch, values, ord) === decisive) return decisive;
    }
    return !decisive;
  }
  let left = valueOf(expression.first, values);
  for (const link of expression.links) {
    const right = valueOf(link.right, values);
    if (!(link.outcomes & outcomeOf(left, right, ord))) return false;
    left = right;
  }
  return true;
}

function valueOf({ place, literal }: Operand, values: readonly unknown[]): unknown {
  return place < 0 ? literal : values[place];
}

export function outcomeOf(a: unknown, b: unknown, ord: OrdLike<unknown>): number {
  const sign: unknown = ord.compare(a, b);
  if (typeof sign !== "number" || sign !== sign) return refuse(sign, a, b);
  return sign < 0 ? LESS : sign > 0 ? GREATER : EQUAL;
}

function refuse(sign: unknown, a: unknown, b: unknown): never {
  const problem = `compare gave ${show(sign)} (${show(a)}, ${show(b)})`;
  throw new CannotCompareError(`chain: ${problem}; return a number`, a, b);
}
