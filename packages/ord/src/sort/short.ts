import type { Plan } from "@x/internal";
import { compareInLane, type Lane } from "../compare.js";
import { hidesFunction } from "../plan.js";
import { compareRows, keyOfRow, lanesOf, rowOf, type Row } from "../row.js";

/** Up to this many values, insertion costs less than setting up the engine. Set by "films: 10 rows". */
const SHORT = 16;

/** Where `compile` leaves its sort on a `compare` function, for `sort` to find. */
export const SHORT_SORT: unique symbol = /* @__PURE__ */ Symbol.for("@x/ord/short-sort@1");

/** A new array of the values in order, or `undefined` if they are too many. */
export type ShortSort = <A>(values: readonly A[]) => A[] | undefined;

/** Sorts at least two values by binary insertion, unless the engine would do better. */
export function sortShort<A>(values: readonly A[], plan: Plan): A[] | undefined {
  if (values.length > SHORT) return undefined;
  const lanes = lanesOf(plan);
  const lane = lanes[0];
  if (!lane || !lanes.every(isCheapToCompare)) return undefined;
  const rows = new Array<Row<A>>(values.length);
  let isInOrder = true;
  for (let next = 0; next < values.length; next++) {
    const row = rowOf(values[next] as A, next);
    const leading = keyOfRow(lane, row, 0);
    let low = 0;
    for (let high = next; low < high;) {
      // While values come in order, one comparison places each.
      const middle = isInOrder ? high - 1 : (low + high) >>> 1;
      const other = rows[middle]!;
      if ((compareInLane(lane, other.leading, leading) || compareRows(lanes, other, row, 1)) > 0) {
        high = middle;
        isInOrder = false;
      } else low = middle + 1;
    }
    for (let at = next; at > low; at--) rows[at] = rows[at - 1]!;
    rows[low] = row;
  }
  const sorted = new Array<A>(rows.length);
  for (let at = 0; at < rows.length; at++) sorted[at] = rows[at]!.value;
  return sorted;
}

/** The engine converts each value once, where every comparison would convert two. */
function isCheapToCompare({ isString, isNumber, key }: Lane): boolean {
  return isString || isNumber || key.type === "date" || !("toNumber" in key || hidesFunction(key));
}
