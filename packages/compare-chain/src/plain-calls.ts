// What a chain still needs once it has been rewritten. Nothing here may import the parser.
import { checkOrder, show } from "@x/internal";
import { CannotCompareError, type OrdLike } from "@x/ord";

/** Registered, since in CommonJS each subpath has its own copy of this module. */
export const ORDER: unique symbol = /* @__PURE__ */ Symbol.for("@x/compare-chain/order");

/** The order of a tag that `chain` made. */
export function orderOfTag(tag: object): OrdLike<never> {
  return (tag as { [ORDER]: OrdLike<never> })[ORDER];
}

/** Gives `ord` back, or throws as `chain` does if it is no order. */
export function checkedOrder<A>(ord: OrdLike<A>): OrdLike<A> {
  checkOrder("chain", ord);
  return ord;
}

/** Gives back what `compare(a, b)` gave, or throws if that has no sign. */
export function checkedSign(sign: unknown, a: unknown, b: unknown): number {
  return typeof sign === "number" && sign === sign ? sign : refuse(sign, a, b);
}

function refuse(sign: unknown, a: unknown, b: unknown): never {
  const problem = `compare gave ${show(sign)} (${show(a)}, ${show(b)})`;
  throw new CannotCompareError(`chain: ${problem}; return a number`, a, b);
}
