// A keyed value remembers its parts, but a user's function may lie within one. Such a part is then
// keyed in its turn. `sort` has no need of this, since it reads one level after another.
import {
  isMissing,
  keyOf,
  variantOf,
  within,
  type Compare,
  type Key,
  type Plan,
} from "@x/internal";
import { compareParts } from "./compare.js";
import { hidesFunction } from "./functions.js";
import { compareKeyed, keyed, partAt, type Keyed } from "./keyed.js";

/** Parts go by their rank, and those of one rank by `plan`. A missing one ranks at an end. */
interface Nested {
  readonly rank: number;
  readonly plan: Plan;
  readonly part: Keyed;
}

/** The same order, as a plan under which no function is called twice on one keyed value. */
export function remembering(plan: Plan): Plan {
  return plan.map((key) => (hidesFunction(key) ? rememberingKey(key) : key));
}

function rememberingKey(key: Key): Key {
  const { type, direction } = key;
  const inner = within(type);
  if (inner.kind !== "whole") return key;
  const planByVariant: Plan[] = [];
  const read = (value: unknown): Nested => {
    const part = keyed(key.read(value), 0);
    if (isMissing(key, part.value)) {
      return { rank: direction * key.missing * Infinity, plan: [], part };
    }
    const rank = variantOf(type, part.value);
    const plan = (planByVariant[rank] ??= remembering(inner.plans[rank]!));
    // The leading key must be valid even if the rank decides.
    if (plan[0]) compareParts(plan[0], partAt(plan, 0, part), part.leading);
    return { rank, plan, part };
  };
  const path = [{ kind: "function", read } as const];
  return keyOf(compareNested as Compare<Nested>, { name: "opaque" }, { path, direction });
}

function compareNested(a: Nested, b: Nested): number {
  if (a.rank !== b.rank) return a.rank < b.rank ? -1 : 1;
  return a === b ? 0 : compareKeyed(a.plan, a.part, b.part);
}
