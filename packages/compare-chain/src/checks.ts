// The run-time checks that a chain still needs after `@x/unplugin` has rewritten it to plain calls.
// This file must not import the parser.
import { checkOrder } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import { CannotCompareError, type OrdLike } from "@x/ord";

/** A registered symbol, because in CommonJS each subpath has its own copy of this module. */
export const ORDER: unique symbol = /* @__PURE__ */ Symbol.for("@x/compare-chain/order");

/** Returns the order of a tag that `chain` created. */
export function orderOfTag(tag: object): OrdLike<never> {
  return (tag as { [ORDER]: OrdLike<never> })[ORDER];
}

/** Returns `ord`, or throws as `chain` does if it is not an order. */
export function checkedOrder<A>(ord: OrdLike<A>): OrdLike<A> {
  checkOrder("chain", ord);
  return ord;
}

/** Returns the result of `compare(a, b)`, or throws if it is NaN or not a number. */
export function checkedSign(sign: unknown, a: unknown, b: unknown): number {
  return typeof sign === "number" && sign === sign ? sign : throwInvalidSign(sign, a, b);
}

function throwInvalidSign(sign: unknown, a: unknown, b: unknown): never {
  const problem = `compare returned ${show(sign)} (${show(a)}, ${show(b)})`;
  throw new CannotCompareError(`chain: ${problem}; return a number`, a, b);
}
