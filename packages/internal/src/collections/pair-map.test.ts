import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../testing/index.js";
import { PairMap } from "./index.js";

test("agrees with a Map of joined keys", () => {
  const property = fc.property(fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.nat())), (writes) => {
    const [map, model] = [new PairMap(), new Map()];
    for (const [left, right, value] of writes) {
      map.set(left, right, value);
      model.set(`${left},${right}`, value);
    }
    for (let left = 0; left <= 3; left++) {
      const values = [0, 1, 2, 3].map((right) => model.get(`${left},${right}`));
      expect(values.map((_, right) => map.get(left, right))).toEqual(values);
      expect(map.countOf(left)).toBe(values.filter((value) => value !== undefined).length);
    }
  });
  fc.assert(property, seeded());
});
