import { runInNewContext } from "node:vm";
import fc from "fast-check";
import * as FpNumber from "fp-ts/lib/number.js";
import { describe, expect, test } from "vitest";
import * as O from "./index.js";

const { CannotCompareError, number, sort, string } = O;

describe("orders from elsewhere", () => {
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

  test.each([NaN, true, "1", undefined])("a comparator that gives %s throws", (result) => {
    expect(() => O.fromCompare(() => result).compare(1, 2)).toThrow(/^fromCompare: compare gave/);
    expect(() => sort([1, 2], { compare: () => result })).toThrow(CannotCompareError);
  });

  test("arguments of the wrong shape are named", () => {
    expect(() => sort([1], (a, b) => a - b)).toThrow(
      "sort: expected an order (Function); use fromCompare",
    );
    expect(() => sort([1])).toThrow("sort: expected an order (undefined)");
    expect(() => sort({ a: 1 }, number)).toThrow(
      "sort: expected an array or other iterable (Object)",
    );
    expect(() => O.contramap(number, "age")).toThrow('contramap: expected a function ("age")');
    expect(() => O.tagged({ a: number })).toThrow("tagged: expected an object of instances");
    expect(() => O.explicit(["a"], "last")).toThrow('explicit: expected options ("last")');
    expect(() => O.struct({ a: 1 })).toThrow("struct: expected an order (1)");
  });

  test("a sort key that is not a number throws", () => {
    const values = Array.from({ length: 500 }, (_, i) => -i);
    expect(() => sort(values, O.withSortKey(number, String))).toThrow('withSortKey: key gave "0"');
  });
});

describe("errors", () => {
  const caught = (run) => {
    try {
      run();
    } catch (error) {
      return error;
    }
  };

  test("a missing value points to nullsLast, and the error holds both values", () => {
    const error = caught(() => O.max([-2, null], number));
    expect(error).toBeInstanceOf(TypeError);
    expect(error).toMatchObject({
      name: "CannotCompareError",
      message:
        "number: cannot order a missing value (-2, null); use nullsLast or nullsFirst; at [1]",
      left: -2,
      right: null,
    });
  });

  test("printing a value is short and cannot throw", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const throwing = {
      toJSON() {
        throw new Error("no");
      },
    };
    for (const value of [
      proxy,
      throwing,
      Object.create(null),
      Symbol("s"),
      "x".repeat(1e6),
      10n ** 999n,
    ]) {
      const error = caught(() => number.compare(value, 1));
      expect(error).toBeInstanceOf(CannotCompareError);
      expect(error.message.length).toBeLessThan(130);
    }
  });

  test("instanceof tells the class from its parent and its children", () => {
    class Special extends CannotCompareError {}
    expect(new TypeError("x") instanceof CannotCompareError).toBe(false);
    expect(new Special("x", 1, 2) instanceof CannotCompareError).toBe(true);
    expect(new Special("x", 1, 2) instanceof Special).toBe(true);
    expect(new CannotCompareError("x", 1, 2) instanceof Special).toBe(false);
  });
});

describe("instances", () => {
  test("Invalid Date comes last, and a Date from another realm is a Date", () => {
    const [invalid, foreign, local] = [new Date(NaN), runInNewContext("new Date(1)"), new Date(2)];
    expect(O.sortIndices([invalid, local, foreign], O.date)).toEqual([2, 1, 0]);
  });

  test("natural reads digit runs of any length, and ties only identical strings", () => {
    const names = [
      "",
      "-1",
      "0",
      "00",
      "2",
      "10",
      "a",
      "a01",
      "a1",
      "a1b",
      "a9007199254740992",
      "a9007199254740993",
      "aa",
    ];
    expect(sort(names.toReversed(), O.natural)).toEqual(names);
  });

  test("natural agrees with a numeric collator where that does not tie", () => {
    const { compare } = new Intl.Collator("en", { numeric: true });
    const text = fc.string({ unit: fc.constantFrom(..."ab0019") });
    fc.assert(
      fc.property(
        text,
        text,
        (a, b) => !compare(a, b) || O.natural.compare(a, b) === compare(a, b),
      ),
      { seed: 1, numRuns: 3000 },
    );
  });

  test("collated follows its locale, and never the host's", () => {
    expect(sort(["z", "ä"], O.collated("de"))).toEqual(["ä", "z"]);
    expect(sort(["z", "ä"], O.collated(["xx", "sv"]))).toEqual(["z", "ä"]);
    for (const locale of [undefined, [], "xx", "en_US", ""]) {
      expect(() => O.collated(locale)).toThrow(/^collated: unknown locale/);
    }
  });

  test("explicit places unlisted values only when told to", () => {
    const sizes = ["S", ["M", "medium"], "L"];
    expect(sort(["L", "?", "medium", "M"], O.explicit(sizes, { unknown: "first" }))).toEqual([
      "?",
      "medium",
      "M",
      "L",
    ]);
    expect(sort(["?", "L"], O.explicit(sizes, { unknown: "last" }))).toEqual(["L", "?"]);
    expect(() => O.explicit(sizes).compare("S", "?")).toThrow(
      'explicit: a value is not listed ("?")',
    );
    expect(() => O.explicit(["a", ["a"]])).toThrow(RangeError);
    expect(() => O.explicit(sizes, { unknown: "end" })).toThrow(RangeError);
  });

  test("structures order by their parts", () => {
    expect(sort([[1, 0], [], [1], [0, 9]], O.array(number))).toEqual([[], [0, 9], [1], [1, 0]]);
    expect(O.struct({ b: number, a: number }).compare({ a: 1, b: 2 }, { a: 2, b: 1 })).toBe(1);
    expect(sort([{ b: 0 }, { a: 1, b: 0 }, { a: 1 }], O.record(number))).toEqual([
      { a: 1 },
      { a: 1, b: 0 },
      { b: 0 },
    ]);
    expect(() => O.record(number).compare(new Map(), new Map())).toThrow(CannotCompareError);
    expect(() => O.array(string).compare("ab", "ab")).toThrow(CannotCompareError);
    expect(sort([O.TOP, NaN, -Infinity, O.BOTTOM], O.withInfinity(number))).toEqual([
      O.BOTTOM,
      -Infinity,
      NaN,
      O.TOP,
    ]);
  });
});

describe("tests and bounds", () => {
  test("the four predicates", () => {
    const table = [1, 2, 3].map((a) =>
      [O.lt, O.lte, O.gt, O.gte].map((is) => +is(a, 2, number)).join(""),
    );
    expect(table).toEqual(["1100", "0101", "0011"]);
  });

  test.each([
    ["[]", [1, 2, 3]],
    ["[)", [1, 2]],
    ["(]", [2, 3]],
    ["()", [2]],
  ])("between with %s", (bounds, inside) => {
    expect([0, 1, 2, 3, 4, NaN].filter((n) => O.between(n, 1, 3, number, bounds))).toEqual(inside);
  });

  test("clamp gives the value itself when it ties with a bound", () => {
    expect([-5, -0, 5, 15].map((n) => O.clamp(n, 0, 10, number))).toEqual([0, -0, 5, 10]);
  });

  test("reversed or misspelt bounds are a RangeError", () => {
    expect(() => O.clamp(5, 10, 1, number)).toThrow(RangeError);
    expect(() => O.between(5, 10, 1, number)).toThrow("between: low is above high (10, 1)");
    expect(() => O.between(5, 1, 10, number, "[[")).toThrow(RangeError);
  });
});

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
