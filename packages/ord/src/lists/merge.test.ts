import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as O from "../index.js";

const { number } = O;

const ascending = fc.array(fc.nat(9)).map((values) => values.sort());

test("mergeSorted is the stable sort of its concatenated inputs", () => {
  fc.assert(
    fc.property(fc.array(ascending), (lists) => {
      const tagged = lists.map((list, from) => list.map((n, at) => [n, from, at]));
      expect([...O.mergeSorted(tagged, O.tuple(number))]).toEqual(
        tagged.flat().sort((a, b) => a[0] - b[0]),
      );
    }),
    seeded(),
  );
});

test("mergeSorted reads infinite inputs lazily and closes them", () => {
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

test("mergeSorted rejects an input that is not sorted", () => {
  expect(() => [...O.mergeSorted([[0], [2, 1]], number)]).toThrow(
    "mergeSorted: input 1 is not sorted (2, 1)",
  );
});

test("the error for an unsorted input shows the keys of its rows", () => {
  const rows = [
    { day: 1, id: 2 },
    { day: 1, id: 1 },
  ];
  expect(() => [...O.mergeSorted([rows], O.struct({ day: number, id: number }))]).toThrow(
    "input 0 is not sorted ([1, 2], [1, 1])",
  );
});
