import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as O from "./index.js";

const { CannotCompareError, number } = O;

describe("selection and search", () => {
  test("no values give undefined, and an infinity is a value", () => {
    expect([
      O.min([], number),
      O.max([], number),
      O.minMax([], number),
      O.nth([1], 1, number),
    ]).toEqual(Array(4).fill(undefined));
    expect(O.min([Infinity], number)).toBe(Infinity);
  });

  test("both ends are the first of their tie", () => {
    expect(
      O.minMax(
        ["bb", "a", "cc", "d"],
        O.contramap(number, (s) => s.length),
      ),
    ).toEqual(["a", "bb"]);
  });

  test("a million values need no spreading", () => {
    const values = new Float64Array(1e6).map((_, i) => i);
    expect(O.max(values, number)).toBe(999_999);
    expect(O.largest(values, 2, number)).toEqual([999_999, 999_998]);
  });

  test.each([-1, 1.5, NaN, "2", undefined, -Infinity])("%s is a bad count", (k) => {
    for (const select of [O.smallest, O.largest, O.nth]) {
      expect(() => select([], k, number)).toThrow(RangeError);
      expect(() => select([2, 1], k, number)).toThrow(/must be a whole number from 0 up/);
    }
  });

  test("k may exceed the input", () => {
    expect(O.smallest([2, 1], Infinity, number)).toEqual([1, 2]);
    expect(O.largest([1, 2], 2 ** 40, number)).toEqual([2, 1]);
  });

  test("isSorted allows ties and nothing less", () => {
    expect([[], [1], [1, 1], [2, 1], [NaN, 1]].map((xs) => O.isSorted(xs, number))).toEqual([
      true,
      true,
      true,
      false,
      false,
    ]);
    expect(() => O.isSorted([null], number)).toThrow(CannotCompareError);
  });

  const ascending = fc.array(fc.nat(9)).map((values) => values.sort());

  test("the bounds count the values below, and not above", () => {
    fc.assert(
      fc.property(ascending, fc.nat(10), (values, x) => {
        expect(O.lowerBound(values, x, number)).toBe(values.filter((n) => n < x).length);
        expect(O.upperBound(new Int8Array(values), x, number)).toBe(
          values.filter((n) => n <= x).length,
        );
      }),
      { seed: 1 },
    );
  });

  test("mergeSorted is the stable sort of its inputs end to end", () => {
    fc.assert(
      fc.property(fc.array(ascending), (lists) => {
        const tagged = lists.map((list, from) => list.map((n, at) => [n, from, at]));
        expect([...O.mergeSorted(tagged, O.tuple(number))]).toEqual(
          tagged.flat().sort((a, b) => a[0] - b[0]),
        );
      }),
      { seed: 1 },
    );
  });

  test("mergeSorted reads endless inputs lazily and closes them", () => {
    const closed = [];
    function* multiples(n) {
      try {
        for (let value = n; ; value += n) yield value;
      } finally {
        closed.push(n);
      }
    }
    const [a, b, c, d] = O.mergeSorted([multiples(2), multiples(3)], number);
    expect([a, b, c, d]).toEqual([2, 3, 4, 6]);
    expect(closed.sort()).toEqual([2, 3]);
  });

  test("mergeSorted refuses an input that is not sorted", () => {
    expect(() => [...O.mergeSorted([[0], [2, 1]], number)]).toThrow(
      "mergeSorted: input 1 is not sorted (2, 1)",
    );
  });
});
