// Reads a plan as a comparison of rows that remember their keys, so that a row which meets many
// others has each key read once.
import type { Plan } from "@x/internal";
import { compareInLane, laneOf, vet, type Lane } from "./compare.js";
import { located } from "./locate.js";

export interface Row<A = unknown> {
  value: A;
  index: number;
  /** How many of the keys have been read. */
  known: number;
  /** The first key, which settles most comparisons. */
  leading: unknown;
  later: unknown[] | undefined;
}

export function rowOf<A>(value: A, index: number): Row<A> {
  return { value, index, known: 0, leading: undefined, later: undefined };
}

/** Puts another value in a row that is no longer needed, which is quicker than making one. */
export function refill<A>(row: Row<A>, value: A, index: number): void {
  row.value = value;
  row.index = index;
  row.known = 0;
}

export type Lanes = readonly Lane[];

/** Laying a plan out takes as long as sorting a few rows, so it is done once. */
const laidOut = /* @__PURE__ */ new WeakMap<Plan, Lanes>();

export function lanesOf(plan: Plan): Lanes {
  let lanes = laidOut.get(plan);
  if (!lanes) laidOut.set(plan, (lanes = plan.map(laneOf)));
  return lanes;
}

/** Negative, zero or positive, as `a` comes before `b`, ties with it or comes after it. */
export function compareRows(lanes: Lanes, a: Row, b: Row, firstKey: number = 0): number {
  try {
    for (let k = firstKey; k < lanes.length; k++) {
      const lane = lanes[k]!;
      const order = compareInLane(lane, keyOfRow(lane, a, k), keyOfRow(lane, b, k));
      if (order !== 0) return order;
    }
    return 0;
  } catch (error) {
    const plan = lanes.map(({ key }) => key);
    throw located(error, plan, a, b);
  }
}

export function keyOfRow(lane: Lane, row: Row, k: number): unknown {
  if (k < row.known) return k === 0 ? row.leading : row.later![k - 1];
  const part = lane.read(row.value);
  if (k === 0) row.leading = part;
  else (row.later ??= [])[k - 1] = part;
  row.known = k + 1;
  return part;
}

/**
 * The first place in `values`, from `start` on, whose value comes before `bar`; -1 if there is
 * none. That value is left in `row`. `offset` is the index of the first of `values`.
 */
export function findBefore<A>(
  lanes: Lanes,
  bar: Row<A>,
  row: Row<A>,
  values: readonly A[],
  start: number,
  offset: number,
): number {
  const lane = lanes[0];
  if (!lane) return -1;
  for (let at = start; at < values.length; at++) {
    const value = values[at] as A;
    let leading: unknown;
    try {
      // Most values lose on the leading key, and need no row.
      const barLeading = keyOfRow(lane, bar, 0);
      leading = lane.read(value);
      if (compareInLane(lane, barLeading, leading) < 0) continue;
    } catch (error) {
      throw located(error, [lane.key], bar, { value, index: offset + at });
    }
    refill(row, value, offset + at);
    row.leading = leading;
    row.known = 1;
    if (compareRows(lanes, bar, row) > 0) return at;
  }
  return -1;
}

/** Throws if a value that meets no other is of the wrong type. */
export function vetRow(plan: Plan, value: unknown, index: number): void {
  try {
    vet(value, plan);
  } catch (error) {
    throw located(error, plan, { value, index }, { value, index });
  }
}
