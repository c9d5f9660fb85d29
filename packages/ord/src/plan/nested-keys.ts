// Memoises nested keys. A keyed value memoises its key values, but a user's function may be nested
// inside one, so that key value is wrapped in turn. `sort` reads level by level, and does not need
// this.
import {
  createKey,
  isMissing,
  nestedPlansOf,
  variantOf,
  type Compare,
  type Key,
  type Plan,
} from "@x/internal/plan";
import { compareKeyValues } from "./compare.js";
import { hasNestedFunction } from "./functions.js";
import { compareKeyed, keyed, keyValueAt, type Keyed } from "./keyed.js";

/** Key values are ordered by `rank`, then by `plan`. A missing one has an infinite rank. */
interface Nested {
  readonly rank: number;
  readonly plan: Plan;
  readonly keyValue: Keyed;
}

/** Returns an equivalent plan that calls no function twice on the same keyed value. */
export function memoising(plan: Plan): Plan {
  return plan.map((key) => (hasNestedFunction(key) ? memoisingKey(key) : key));
}

function memoisingKey(key: Key): Key {
  const { type, direction } = key;
  const inner = nestedPlansOf(type);
  if (inner.kind !== "whole") return key;
  const planByVariant: Plan[] = [];
  const read = (value: unknown): Nested => {
    const keyValue = keyed(key.read(value), 0);
    if (isMissing(key, keyValue.value)) {
      return { rank: direction * key.missing * Infinity, plan: [], keyValue };
    }
    const rank = variantOf(type, keyValue.value);
    const plan = (planByVariant[rank] ??= memoising(inner.plans[rank]!));
    // The first key must be valid even if the rank decides.
    if (plan[0]) compareKeyValues(plan[0], keyValueAt(plan, 0, keyValue), keyValue.leading);
    return { rank, plan, keyValue };
  };
  const path = [{ kind: "function", read } as const];
  return createKey(compareNested as Compare<Nested>, { name: "opaque" }, { path, direction });
}

function compareNested(a: Nested, b: Nested): number {
  if (a.rank !== b.rank) return a.rank < b.rank ? -1 : 1;
  return a === b ? 0 : compareKeyed(a.plan, a.keyValue, b.keyValue);
}
