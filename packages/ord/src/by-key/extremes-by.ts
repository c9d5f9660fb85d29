// `minBy` and `maxBy`: the row with the least or the greatest key.

import { toArray } from "@x/internal/arguments";
import type { InUnion, Key, Many, OrUnion, UncheckedKey } from "@x/internal/types";
import type { OrdLike } from "../ord.js";
import type { CheckedKey, OrderArgument } from "./criterion.js";
import { compareUnder, KeyValues, type Comparable } from "./key-values.js";

/**
 * Returns the first row with the least key, or `undefined` if no row has one. The key is a field name,
 * a dotted path or a function. Missing keys are skipped, and the others are compared as in {@link sortBy}.
 *
 * @typeParam K - The key, which is inferred.
 * @example
 * ```ts
 * minBy([{ price: null }, { price: 10 }, { price: 9 }], "price"); // => { price: 9 }
 * ```
 */
export function minBy<Row, const K = Key<Row>, List = never, Unused = never>(
  values: OrUnion<Many<Row>, List, Unused>,
  key: CheckedKey<Row | InUnion<List>, K> | UncheckedKey<Row, Row | InUnion<List>>,
): Row | InUnion<List> | undefined;
/**
 * With an order for the key.
 *
 * @typeParam K - The key, which is inferred.
 */
export function minBy<Row, const K extends Key<Row> = Key<Row>>(
  values: Many<Row>,
  key: K | UncheckedKey<Row>,
  ord: NoInfer<OrderArgument<Row, K>>,
): Row | undefined;
export function minBy(values: Many<unknown>, key: unknown, ord?: OrdLike<never>): unknown {
  return firstBy("minBy", values, key, 1, ord as OrdLike<unknown>);
}

/**
 * The same as {@link minBy}, for the greatest key.
 *
 * @typeParam K - The key, which is inferred.
 * @example
 * ```ts
 * maxBy(["v9", "v10"], (name) => name, natural); // => "v10"
 * ```
 */
export function maxBy<Row, const K = Key<Row>, List = never, Unused = never>(
  values: OrUnion<Many<Row>, List, Unused>,
  key: CheckedKey<Row | InUnion<List>, K> | UncheckedKey<Row, Row | InUnion<List>>,
): Row | InUnion<List> | undefined;
/**
 * With an order for the key.
 *
 * @typeParam K - The key, which is inferred.
 */
export function maxBy<Row, const K extends Key<Row> = Key<Row>>(
  values: Many<Row>,
  key: K | UncheckedKey<Row>,
  ord: NoInfer<OrderArgument<Row, K>>,
): Row | undefined;
export function maxBy(values: Many<unknown>, key: unknown, ord?: OrdLike<never>): unknown {
  return firstBy("maxBy", values, key, -1, ord as OrdLike<unknown>);
}

function firstBy(
  caller: string,
  list: Many<unknown>,
  key: unknown,
  direction: number,
  ord: OrdLike<unknown> | undefined,
): unknown {
  const rows = toArray(caller, list);
  const values = new KeyValues(caller, key, ord);
  const compare = ord && compareUnder(caller, ord, key);
  let bestIndex = 0;
  let best: Comparable | undefined;
  for (let i = 0; i < rows.length; i++) {
    const value = values.of(rows[i], i);
    if (value === undefined) continue;
    const isBetter =
      best === undefined ||
      (compare
        ? direction * compare(value, best, i, bestIndex) < 0
        : direction > 0
          ? value < best
          : value > best);
    if (!isBetter) continue;
    best = value;
    bestIndex = i;
  }
  return best === undefined ? undefined : rows[bestIndex];
}
