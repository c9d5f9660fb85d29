import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as E from "../index.js";

test.each([
  ["a primitive key", E.struct({ id: E.number })],
  ["no hash", E.fromEquals((a, b) => a.id === b.id)],
])("with %s, each value takes the first free partner", (_, eq) => {
  const rows = fc.array(fc.nat(5)).map((ids) => ids.map((id, at) => ({ id, at })));
  const property = fc.property(rows, rows, (xs, ys) => {
    const expected = { both: [], onlyLeft: [], onlyRight: [...ys] };
    for (const x of xs) {
      const at = expected.onlyRight.findIndex((y) => y.id === x.id);
      if (at < 0) expected.onlyLeft.push(x);
      else expected.both.push([x, ...expected.onlyRight.splice(at, 1)]);
    }
    expect(E.pairUp(xs.values(), ys.values(), eq)).toEqual(expected);
  });
  fc.assert(property, seeded());
});
