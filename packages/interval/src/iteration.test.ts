import { seeded } from "@x/internal/testing";
import { natural } from "@x/ord";
import fc from "fast-check";
import { expect, test } from "vitest";
import { IntervalIndex, IntervalMap, intervals, numberIntervals } from "./index.js";

test.each([
  ["numbers", numberIntervals, Number],
  ["ranks", intervals(natural), String],
])("an index on %s iterates as the stable sort by interval", (_, domain, valueOf) => {
  const items = fc.array(
    fc
      .tuple(fc.nat(5), fc.nat(3), fc.constantFrom("[]", "[)", "()"))
      .map(([start, length, bounds]) => domain.of(valueOf(start), valueOf(start + length), bounds)),
    { maxLength: 30 },
  );
  const property = fc.property(items, items, (first, later) => {
    const model = [domain.all, ...first];
    const index = IntervalIndex.of(domain, model, (item) => item);
    const positions = (list) => Array.from(list, (item) => model.indexOf(item));
    const check = () =>
      expect(positions(index)).toEqual(positions(model.toSorted(domain.ord.compare)));
    check();
    for (const item of later) index.add(item);
    model.push(...later);
    check();
    for (const item of index) index.delete(item);
    expect([...index]).toEqual([]);
  });
  fc.assert(property, seeded(200));
});

test("an IntervalMap has keys, values and entries", () => {
  const [early, late] = [numberIntervals.of(1, 2), numberIntervals.of(5, 6)];
  const map = IntervalMap.of(numberIntervals, [
    [late, "b"],
    [early, "a"],
  ]);
  expect([[...map.keys()], [...map.values()]]).toEqual([
    [early, late],
    ["a", "b"],
  ]);
  expect([...map.entries()]).toEqual([
    [early, "a"],
    [late, "b"],
  ]);
});
