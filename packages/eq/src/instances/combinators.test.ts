import { expect, test } from "vitest";
import * as E from "../index.js";

const { number } = E;

test("a combinator has a hash only if its arguments do", () => {
  const wrappers = [
    E.array,
    E.unordered,
    E.set,
    E.record,
    E.nullable,
    E.tuple,
    E.all,
    (a) => E.struct({ a }),
  ];
  for (const wrap of wrappers) {
    expect(wrap(number).hash).toBeTypeOf("function");
    expect(wrap(E.fromEquals(Object.is)).hash).toBeUndefined();
  }
});
