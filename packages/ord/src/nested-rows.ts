// A row remembers its keys, but a user's function may lie within one. Such a key's value then
// becomes a row in its turn. `sort` has no need of this, since its engine reads level by level.
import { isMissing, type Key, type Plan } from "@x/internal";
import { compareInLane, type Lane } from "./compare.js";
import { hidesFunction } from "./plan.js";
import { keyOfRow, lanesOf, rowOf, type Lanes, type Row } from "./row.js";

/** A key's value. Those of one rank go by their rows, and a missing one has none. */
interface Nested {
  readonly rank: number;
  readonly lanes: Lanes;
  readonly row: Row;
}

/** Lanes in which no function is called twice on one row. */
export function rememberingLanes(plan: Plan): Lanes {
  const lanes = lanesOf(plan);
  return plan.some(hidesFunction) ? lanes.map(remembering) : lanes;
}

function remembering(lane: Lane): Lane {
  const { key, direction } = lane;
  if (!hidesFunction(key) || key.type === "list" || key.type === "record" || key.type === "deep") {
    return lane;
  }
  const lanesByVariant: Lanes[] = [];
  const read = (value: unknown): Nested => {
    const part = lane.read(value);
    const row = rowOf(part, 0);
    if (isMissing(key, part)) return { rank: direction * key.missing * Infinity, lanes: [], row };
    const rank = key.type === "variants" ? key.variantOf(part) : 0;
    const lanes = (lanesByVariant[rank] ??= rememberingLanes(planWithin(key, rank)));
    // The leading key must be valid even if the rank decides.
    if (lanes[0]) compareInLane(lanes[0], keyOfRow(lanes[0], row, 0), row.leading);
    return { rank, lanes, row };
  };
  const compare = compareNested as Lane["compare"];
  return { ...lane, read, compare, missing: 0 };
}

function planWithin(key: Key, variant: number): Plan {
  if (key.type === "variants") return key.plans[variant]!;
  return "plan" in key ? key.plan : (key as Key & { type: "lazy" }).planFor([])!;
}

function compareNested(a: Nested, b: Nested): number {
  if (a.rank !== b.rank) return a.rank < b.rank ? -1 : 1;
  for (let k = 0; a !== b && k < a.lanes.length; k++) {
    const lane = a.lanes[k]!;
    const order = compareInLane(lane, keyOfRow(lane, a.row, k), keyOfRow(lane, b.row, k));
    if (order !== 0) return order;
  }
  return 0;
}
