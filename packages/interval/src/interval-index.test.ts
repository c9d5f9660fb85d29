import * as O from "@x/ord";
import { expect, test } from "vitest";
import { IntervalIndex, intervals } from "./index.js";

test("long intervals do not make an index's queries compare more", () => {
  let calls = 0;
  const domain = intervals(O.fromCompare((a, b) => (calls++, a - b)));
  const items = Array.from({ length: 20_000 }, (_, i) =>
    i % 5000 ? domain.of(i, i + 1) : domain.of(i, 1e6),
  );
  const index = IntervalIndex.of(domain, items, (item) => item);
  calls = 0;
  expect(index.at(19_000.5)).toHaveLength(5);
  expect(calls).toBeLessThan(50);
});
