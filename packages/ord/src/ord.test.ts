import * as FpNumber from "fp-ts/lib/number.js";
import { describe, expect, test } from "vitest";
import * as O from "./index.js";

const { CannotCompareError, number, sort } = O;

describe("third-party orders", () => {
  test("an fp-ts instance and a collator work as they are", () => {
    expect(sort([2, 10, 1], O.reverse(FpNumber.Ord))).toEqual([10, 2, 1]);
    expect(O.max(["é", "f"], new Intl.Collator("en"))).toBe("f");
  });

  test("a method keeps its this, and only its sign is read", () => {
    const scaled = {
      by: -0.25,
      compare(a, b) {
        return this.by * (a - b);
      },
    };
    const { compare } = O.contramap(scaled, (n) => n);
    expect([compare(1, 2), compare(2, 2), compare(3, 2)]).toEqual([1, 0, -1]);
  });

  test.each([NaN, true, "1", undefined])("a comparator that returns %s throws", (result) => {
    expect(() => O.fromCompare(() => result).compare(1, 2)).toThrow(
      /^fromCompare: compare returned/,
    );
    expect(() => sort([1, 2], { compare: () => result })).toThrow(CannotCompareError);
  });

  test("arguments of the wrong shape throw an error that names them", () => {
    expect(() => sort([1], (a, b) => a - b)).toThrow(
      "sort: expected an order (Function); pass an Ord instance, or wrap a comparator in fromCompare",
    );
    expect(() => sort([1])).toThrow("sort: expected an order (undefined)");
    expect(() => sort({ a: 1 }, number)).toThrow(
      "sort: expected an array or other iterable (Object)",
    );
    expect(() => O.contramap(number, "age")).toThrow('contramap: expected a function ("age")');
    expect(() => O.tagged({ a: number })).toThrow("tagged: expected an object of instances");
    expect(() => O.explicit(["a"], "last")).toThrow(
      'explicit: expected an options object ("last")',
    );
    expect(() => O.struct({ a: 1 })).toThrow("struct: expected an order (1)");
  });

  test("a sort key that is not a number throws", () => {
    const values = Array.from({ length: 500 }, (_, i) => -i);
    expect(() => sort(values, O.withSortKey(number, String))).toThrow(
      'withSortKey: key returned "0"',
    );
  });
});
