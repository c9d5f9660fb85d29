// Generates values that differ in what `deep` cannot see, and prints all of it.

import { inspect } from "node:util";
import fc from "fast-check";
import { HashMap, HashSet, deep } from "../src/index.js";
import { Box } from "./graphs.js";

export const TAG = Symbol("tag");

const ordered = (items, isReversed) => (isReversed ? items.toReversed() : items);

/** Each takes its children, and a flag that changes only what `deep` ignores. */
const CONTAINERS = [
  (items) => items,
  (items, flag) =>
    Object.fromEntries(
      ordered(
        [...items.entries()].map(([i, item]) => [`k${i}`, item]),
        flag,
      ),
    ),
  (items, flag) => new Set(ordered(items, flag)),
  (items, flag) => new Map(ordered([...items.entries()], flag)),
  (items, flag) =>
    new Map(
      ordered(
        items.map((item, i) => [[i], item]),
        flag,
      ),
    ),
  (items, flag) =>
    new HashSet(
      deep,
      ordered(
        items.map((item, i) => [i, item]),
        flag,
      ),
    ),
  (items, flag) => new HashMap(deep, ordered([...items.entries()], flag)),
  (items, flag) => ({ items, [TAG]: flag }),
  (items, flag) => ({ n: 1, ...(flag && { [TAG]: items }) }),
  (items, flag) => Object.assign(items, { total: flag }),
  (items, flag) => Object.assign(items, flag && { [TAG]: 1, "-1": 1 }),
  (items, flag) => Object.assign(new Box(items), { [TAG]: flag }),
  (items, flag) => Object.assign(new Map(items.entries()), { [TAG]: flag }),
  (items, flag) => Object.assign(new Set([1]), { extra: new Set(ordered(items, flag)) }),
  (_, flag) => Object.assign(new Date(0), { [TAG]: flag }),
];

/** Whether the left and the right value have a flag or a number. They rarely disagree. */
const sides = fc.constantFrom([0, 0], [0, 0], [0, 0], [1, 1], [1, 1], [1, 1], [0, 1], [1, 0]);

const { spec } = fc.letrec((tie) => ({
  spec: fc.oneof({ maxDepth: 3 }, fc.record({ sides }), {
    weight: 4,
    arbitrary: fc.record({
      sides,
      kind: fc.nat(CONTAINERS.length - 1),
      children: fc.array(tie("spec"), { maxLength: 3 }),
    }),
  }),
}));

function build({ sides, kind, children }, side) {
  if (!children) return sides[side];
  return CONTAINERS[kind](
    children.map((child) => build(child, side)),
    sides[side] === 1,
  );
}

export const pairsWithHiddenState = spec.map((each) => () => [build(each, 0), build(each, 1)]);

/** Prints everything but the order of an object's fields. `sorted` would sort Sets and Maps too. */
export function print(value) {
  if (Object(value) !== value) return inspect(value);
  const fields = Reflect.ownKeys(value).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key),
  );
  const items = typeof value.has === "function" ? [...value] : [];
  return inspect(
    [
      value.constructor.name,
      value instanceof Date && +value,
      items.map(print),
      fields.map((key) => `${String(key)}: ${print(value[key])}`).sort(),
    ],
    { breakLength: Infinity, maxStringLength: null },
  ).replace(/['"`\\]/g, "");
}
