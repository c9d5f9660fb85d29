import { runInNewContext } from "node:vm";
import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as O from "../index.js";

const { CannotCompareError, number, sort, string } = O;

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
      seeded(3000),
    );
  });

  test("collated follows its locale, and never the host's", () => {
    expect(sort(["z", "ä"], O.collated("de"))).toEqual(["ä", "z"]);
    expect(sort(["z", "ä"], O.collated(["xx", "sv"]))).toEqual(["z", "ä"]);
    for (const locale of [undefined, [], "xx", "en_US", ""]) {
      expect(() => O.collated(locale)).toThrow(/^collated: unknown locale/);
    }
  });

  test("explicit accepts unlisted values only with the unknown option", () => {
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

  test("structures are ordered by their elements and fields", () => {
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
