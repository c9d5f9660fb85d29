import { show } from "@x/internal";
import { CannotCompareError, withSortKey, type Ord } from "@x/ord";
import type { Decimal } from "decimal.js";
import { compareDecimals, hashDecimal, isExactKey, sortKeyOf } from "./digits.js";

/** The order of the Decimals that `read` gives. For a value it has none for, `problem` says why. */
export function orderOf<A>(
  name: string,
  read: (value: unknown) => Decimal | undefined,
  problem: (value: unknown) => [what: string, remedy: string],
): Ord<A> {
  const refuse = (value: unknown, a: unknown, b: unknown): never => {
    const [what, remedy] =
      value == null
        ? ["cannot order a missing value", "use nullsLast or nullsFirst"]
        : problem(value);
    throw new CannotCompareError(`${name}: ${what} (${show(a)}, ${show(b)}); ${remedy}`, a, b);
  };
  const alone = (value: A): Decimal => read(value) ?? refuse(value, value, value);
  return withSortKey<A>(
    {
      compare(a, b) {
        const left = read(a) ?? refuse(a, a, b);
        return a === b ? 0 : compareDecimals(left, read(b) ?? refuse(b, a, b));
      },
      hash: (value) => hashDecimal(alone(value)),
    },
    (value) => sortKeyOf(alone(value)),
    isExactKey,
  );
}
