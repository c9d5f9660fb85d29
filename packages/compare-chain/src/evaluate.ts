// A tree-walking interpreter for a parsed comparison chain.

import { EQUAL, GREATER, LESS, type Expression, type Operand } from "@x/internal/chain";
import type { OrdLike } from "@x/ord";
import { checkedSign } from "./checks.js";

/** Evaluates left to right, with short-circuiting. */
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
  for (const { left, outcomes, right } of expression.links) {
    if (!(outcomes & outcomeOf(valueOf(left, values), valueOf(right, values), ord))) return false;
  }
  return true;
}

function valueOf({ index, literal }: Operand, values: readonly unknown[]): unknown {
  return index < 0 ? literal : values[index];
}

export function outcomeOf(a: unknown, b: unknown, ord: OrdLike<unknown>): number {
  const sign = checkedSign(ord.compare(a, b), a, b);
  return sign < 0 ? LESS : sign > 0 ? GREATER : EQUAL;
}
