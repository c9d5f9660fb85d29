import { describe, expect, test } from "vitest";
import { compile } from "../compile/index.js";
import * as O from "../index.js";

const { number, string, struct } = O;

function caught(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
}

const uses = {
  sort: O.sort,
  "sort, compiled": (rows, ord) => O.sort(rows, compile(ord)),
  sortIndices: O.sortIndices,
  sortUniq: O.sortUniq,
  min: O.min,
  "max of an iterator": (rows, ord) => O.max(rows.values(), ord),
  minMax: O.minMax,
  smallest: (rows, ord) => O.smallest(rows, 2, ord),
  "largest of an iterator": (rows, ord) => O.largest(rows.values(), 2, ord),
  nth: (rows, ord) => O.nth(rows, rows.length >> 1, ord),
  isSorted: O.isSorted,
  mergeSorted: (rows, ord) => [...O.mergeSorted([rows], ord)],
  minima: O.minima,
};

const tree = struct({ size: number, children: O.array(O.lazy(() => tree)) });
const shapes = O.tagged("kind", { dot: struct({ x: number }), line: struct({ length: number }) });
const strictly = O.fromCompare((a, b) => a - b);

describe.each([
  [
    "a nested field",
    struct({ item: struct({ price: number }) }),
    (price) => ({ item: { price } }),
    ".item.price",
    ["item", "price"],
  ],
  [
    "an odd name",
    struct({ "unit price": O.nullsLast(number) }),
    (n) => ({ "unit price": n }),
    '["unit price"]',
    ["unit price"],
  ],
  ["a tuple place", O.tuple(O.reverse(O.reverse(number))), (n) => [n], "[0]", [0]],
  ["an element", struct({ xs: O.array(number) }), (n) => ({ xs: [1, 1, n] }), ".xs[2]", ["xs", 2]],
  ["an entry", O.record(number), (n) => ({ b: n, a: 1 }), ".b", ["b"]],
  ["a variant's field", shapes, (length) => ({ kind: "line", length }), ".length", ["length"]],
  [
    "a tree",
    struct({ children: O.array(tree) }),
    (size) => ({ children: [{ size, children: [] }] }),
    ".children[0].size",
    ["children", 0, "size"],
  ],
  [
    "a function, where the path stops",
    struct({ a: O.contramap(struct({ b: number }), (b) => ({ b })) }),
    (a) => ({ a }),
    ".a",
    ["a"],
  ],
  ["a comparator", strictly, (n) => n, "", []],
])("text in %s", (_, ord, make, formatted, path) => {
  test.each([1, 2, 10, 100, 3000])("is named among %i rows", (size) => {
    for (const index of new Set([0, size >> 1, size - 1])) {
      const rows = Array.from({ length: size }, (_, i) => make(i === index ? "text" : i));
      for (const [name, use] of Object.entries(uses)) {
        const error = caught(() => use(rows, ord));
        expect(error, name).toBeInstanceOf(O.CannotCompareError);
        expect({ index: error.index, path: error.path }, name).toEqual({ index, path });
        expect(error.message.endsWith(`; at [${index}]${formatted}`), error.message).toBe(true);
        expect(error.stack).toContain(error.message);
      }
    }
  });
});

test("a missing object is named, and not the field that it lacks", () => {
  const ord = struct({ item: struct({ price: number, name: string }) });
  expect(() => O.sort([{ item: { price: 1 } }, { item: null }], ord)).toThrow(
    "struct: cannot order a missing value (null); use nullsLast or nullsFirst; at [1].item",
  );
});

test("an unknown variant is reported at its tag", () => {
  expect(() => O.sort([{ kind: "dot", x: 1 }, { kind: "arc" }], shapes)).toThrow(/at \[1\]\.kind$/);
});

test("a search reports the index of an invalid element, and no index for an invalid argument", () => {
  expect(caught(() => O.lowerBound([1, "2", 3], 2, number)).index).toBe(1);
  expect(caught(() => O.upperBound([1, 2, 3], "2", number)).index).toBeUndefined();
});

test("two values that have no order between them are named by one of the two", () => {
  const rows = Array.from({ length: 100 }, (_, i) => ({ value: i === 40 ? Symbol() : i }));
  const { index, path, left, right } = caught(() => O.sort(rows, struct({ value: O.deep })));
  expect(path).toEqual(["value"]);
  expect([left, right]).toEqual(expect.arrayContaining([rows[index].value, rows[40].value]));
});

test.each([new Error("mine"), new RangeError("mine")])(
  "a user's own %s is rethrown unchanged",
  (error) => {
    const failing = O.contramap(number, () => {
      throw error;
    });
    for (const use of Object.values(uses)) expect(caught(() => use([1, 2], failing))).toBe(error);
    expect(error.message).toBe("mine");
  },
);
