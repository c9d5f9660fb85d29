import { Temporal } from "@js-temporal/polyfill";
import { SEED, seeded } from "@x/internal/testing";
import { assertAscending, checkOrd } from "@x/laws";
import { sortIndices } from "@x/ord";
import fc from "fast-check";
import { expect, test } from "vitest";
import { exactInstant, instant, timestampIntervals } from "../index.js";

const nanoseconds = fc
  .tuple(
    fc.constantFrom(0n, -(10n ** 21n), 8n * 10n ** 21n),
    fc.bigInt(-3n, 3n),
    fc.constantFrom(1n, 500_000n, 10n ** 9n),
  )
  .map(([base, count, unit]) => base + count * unit);

test("it orders text and Temporal values by their nanoseconds", () => {
  const counts = fc.sample(nanoseconds, { seed: SEED, numRuns: 300 });
  const values = counts.map((count, i) => {
    const value = new Temporal.Instant(count);
    return [value, `${value}`, value.toString({ timeZone: "-03:30" })][i % 3];
  });
  expect(sortIndices(values, exactInstant)).toEqual(
    [...counts.keys()].sort((i, j) => Number(counts[i] - counts[j])),
  );
  checkOrd(
    exactInstant,
    [...values.slice(0, 30), new Date(0), new Date(NaN), "infinity", -Infinity],
    seeded(),
  );
});

test("the infinities come first and last", () => {
  for (const ord of [instant, exactInstant])
    assertAscending(["-infinity", -8.64e15, 8.64e15, " Infinity", NaN], ord);
});

test("microseconds keep neighbours apart", () => {
  const [first, second] = [
    '(,"2025-01-01 09:00:00.123456+00")',
    '["2025-01-01 09:00:00.123456+00",)',
  ].map(timestampIntervals.parse);
  expect([first.overlaps(second), first.isAdjacent(second)]).toEqual([false, true]);
  expect(second.has("2025-01-01T09:00:00.123455Z")).toBe(false);
});
