import assert from "node:assert";
import { inspect } from "node:util";
import * as O from "@x/ord";
import { decimal, stepBy as decimalStep } from "@x/ord-decimal";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  bigintIntervals,
  integerIntervals as ints,
  IntervalIndex,
  IntervalMap,
  intervals,
  IntervalSet,
  numberIntervals as nums,
  stepBy,
} from "./index.js";

const n = nums.parse;
const dates = intervals(O.date);
const texts = intervals(O.string, { parse: (text) => text });

describe("known answers", () => {
  test("touching is not overlapping", () => {
    expect([n("[1,3)").overlaps(n("[3,5)")), `${n("[1,3)").union(n("[3,5)"))}`]).toEqual([
      false,
      "[1,5)",
    ]);
    expect(`${n("[1,3]").intersection(n("[3,5]"))}`).toBe("[3,3]");
  });

  test("the empty interval has no place", () => {
    expect([n("[2,8)").overlaps(n("[5,5)")), `${n("[2,8)").difference(n("[5,5)"))}`]).toEqual([
      false,
      "[2,8)",
    ]);
    expect(`${n("[9,9)").hull(n("[0,1]"))}`).toBe("[0,1]");
    expect([nums.empty.lower, nums.empty.upper, ints.of(7, 8, "()").isEmpty]).toEqual([
      undefined,
      undefined,
      true,
    ]);
  });

  test("integers join where numbers do not", () => {
    const joined = (domain) =>
      domain
        .of(1, 2, "[]")
        .union(domain.of(3, 4, "[]"))
        .map(String);
    expect([joined(nums), joined(ints)]).toEqual([["[1,2]", "[3,4]"], ["[1,5)"]]);
  });

  test("an index finds nothing past its end", () => {
    expect(IntervalIndex.of(nums, ["[0,2]", "[4,6]"], n).overlapping(n("[8,9]"))).toEqual([]);
  });

  test("Dates compare as instants", () => {
    const between = (a, b) => dates.of(new Date(a), new Date(b), "[]");
    const { lower, upper } = between(900, 1100).intersection(between(-50, 950));
    expect([lower, upper]).toEqual([
      { value: new Date(900), closed: true },
      { value: new Date(950), closed: true },
    ]);
  });

  test("unbounded is not infinite", () => {
    expect([nums.atLeast(0).has(Infinity), nums.of(0, Infinity).has(Infinity)]).toEqual([
      true,
      false,
    ]);
    expect(nums.atLeast(0).equals(nums.of(0, Infinity, "[]"))).toBe(false);
  });

  test("the last integer can be an end", () => {
    const last = ints.point(Number.MAX_SAFE_INTEGER);
    expect([last.has(Number.MAX_SAFE_INTEGER), ints.parse(`${last}`).equals(last)]).toEqual([
      true,
      true,
    ]);
    expect([...last.steps(stepBy(1))]).toEqual([Number.MAX_SAFE_INTEGER]);
  });

  test("a map joins values that its equality ties, and may hold undefined", () => {
    const map = IntervalMap.of(
      nums,
      [
        [n("[0,1)"), [7]],
        [n("[1,2)"), [7]],
      ],
      { eq: O.array(O.number) },
    );
    expect(JSON.stringify(map)).toBe('[["[0,2)",[7]]]');
    expect(IntervalMap.of(nums, [[nums.all, undefined]]).has(1)).toBe(true);
  });
});

describe("bad input", () => {
  test("reversed ends are never swapped", () => {
    expect(() => nums.of(5, 1)).toThrow(
      new RangeError("of: lower is above upper (5, 1); swap them"),
    );
    expect(() => ints.of(2, 1, "[]")).toThrow(RangeError);
    expect(() => nums.of(1, 5, "][")).toThrow(RangeError);
  });

  test.each([
    [nums, NaN],
    [ints, 1.5],
    [ints, Infinity],
    [dates, new Date(NaN)],
    [intervals(decimal), new Decimal(NaN)],
  ])("what the domain does not accept is no endpoint, and in nothing (%#)", (domain, value) => {
    for (const make of [
      domain.point,
      domain.atLeast,
      domain.lessThan,
      (x) => domain.all.splitAt([x]),
    ]) {
      expect(() => make(value)).toThrow(RangeError);
    }
    expect([
      domain.all.has(value),
      domain.all.locate(value),
      IntervalSet.of(domain, [domain.all]).has(value),
    ]).toEqual([false, undefined, false]);
    expect(IntervalMap.of(domain, [[domain.all, 1]]).get(value)).toBeUndefined();
    expect(IntervalIndex.of(domain, [1], () => domain.all).at(value)).toEqual([]);
  });

  test("a wrong type throws, even where no comparison is needed", () => {
    expect(() => nums.all.has("5")).toThrow(O.CannotCompareError);
    expect(() => ints.atLeast("5")).toThrow(O.CannotCompareError);
    expect(() => nums.of(1, null)).toThrow(
      "an endpoint is missing (null); for no end, use atLeast",
    );
    expect(() => nums.all.contains(5)).toThrow("contains: expected an interval (5)");
    expect(() => nums.all.overlaps(IntervalSet.of(nums))).toThrow("expected an interval");
    expect(() => IntervalMap.of(nums, [], { merg: Math.max })).toThrow('unknown option ("merg")');
    expect(() => IntervalSet.of([nums.all])).toThrow("expected a domain first");
    expect(() => intervals(O.number, { next: (x) => x + 1 })).toThrow(
      "next and previous go together",
    );
    expect(() => intervals(O.number, { succ: (x) => x + 1 })).toThrow('unknown option ("succ")');
  });

  test("domains mix only if their points are the same", () => {
    expect(nums.all.contains(intervals(O.number).point(1))).toBe(true);
    expect(() => nums.all.contains(ints.point(1))).toThrow("the domains differ");
    expect(() => IntervalSet.of(nums, [dates.all])).toThrow("the domains differ");
  });

  test("changing a Date changes no interval", () => {
    const start = new Date(0);
    const interval = dates.of(start, new Date(3));
    start.setTime(9);
    interval.lower.value.setTime(9);
    const inPlace = (date, k) => (date.setTime(+date + k), date);
    expect([...interval.steps(inPlace)].map(Number)).toEqual([0, 1, 2]);
    expect(interval.lower.value).toEqual(new Date(0));
  });
});

describe("steps", () => {
  test.each([0, -0, 0n, NaN, Infinity, "1"])("a size of %s is refused at once", (size) => {
    expect(() => stepBy(size)).toThrow(RangeError);
  });

  test.each([
    ["does not move", nums.of(0, 1), (start) => start],
    ["does not move", nums.of(0, 1), () => NaN],
    ["does not move", nums.of(1e17, 1e18), stepBy(1)],
    ["unbounded", nums.atMost(5), stepBy(1)],
    ["unbounded", nums.atLeast(5), stepBy(-1)],
    ["unbounded", nums.all, stepBy(1)],
    ["leaves the domain", ints.of(0, 5), stepBy(0.5)],
  ])("a course that %s is refused at once (%#)", (problem, interval, step) => {
    for (const method of ["steps", "windows"]) {
      expect(() => interval[method](step)).toThrow(RangeError);
      expect(() => interval[method](step)).toThrow(problem);
    }
  });

  test("a step that stalls later gives no wrong count", () => {
    const steps = nums.of(2 ** 53 - 4, 2 ** 53 + 100).steps(stepBy(1));
    expect(() => steps.size).toThrow(RangeError);
    expect(() => [...steps]).toThrow(RangeError);
  });

  test("size and has take a logarithmic number of steps", () => {
    let calls = 0;
    const steps = nums.of(0, 3e12).steps((start, k) => (calls++, start + 3 * k));
    expect([steps.size, steps.has(2_999_999_999_997), steps.has(2_999_999_999_998)]).toEqual([
      1e12,
      true,
      false,
    ]);
    expect(calls).toBeLessThan(300);
  });

  test("steps with no end are lazy", () => {
    for (const interval of [nums.atLeast(1), nums.of(1, Infinity, "[]")]) {
      const steps = interval.steps(stepBy(2));
      const [a, b] = steps;
      const [window] = interval.windows(stepBy(2));
      expect([a, b, `${window}`, steps.size, steps.has(1e9 + 1), steps.has(Infinity)]).toEqual([
        1,
        3,
        "[1,3)",
        Infinity,
        true,
        false,
      ]);
    }
  });

  test("errors do not add up, and Decimals are exact at any precision", () => {
    expect([...nums.of(0, 1, "[]").steps(stepBy(0.1))].at(-1)).toBe(1);
    const Coarse = Decimal.clone({ precision: 2 });
    const prices = intervals(decimal).of(new Coarse("20.5"), new Coarse(21), "[]");
    expect([...prices.steps(decimalStep("0.25"))].map(String)).toEqual(["20.5", "20.75", "21"]);
    expect(() => bigintIntervals.of(0n, 5n).steps(stepBy(1))).toThrow(
      "start and size differ in type",
    );
  });
});

describe("text", () => {
  test.each([
    [nums, " [ 1 , 5.50 ) ", "[1,5.5)"],
    [nums, "[,5]", "(,5]"],
    [nums, "[1, )", "[1,)"],
    [nums, '["1","2"]', "[1,2]"],
    [nums, " Empty ", "empty"],
    [nums, "[-inf,1e21]", "[-Infinity,1e+21]"],
    [ints, "(1,5]", "[2,6)"],
    [intervals(decimal, { parse: (text) => new Decimal(text) }), "[1.50, 2)", "[1.5,2)"],
    [ints, "[-infinity,infinity]", "(,)"],
    [bigintIntervals, "[+1, 99999999999999999999]", "[1,100000000000000000000)"],
    [texts, '["", b]', '[""," b"]'],
  ])("%#: %j reads", (domain, text, printed) => expect(`${domain.parse(text)}`).toBe(printed));

  test.each([
    ["[a,b)", SyntaxError, 'cannot read this end ("a") (offset 1)'],
    ['["",2)', SyntaxError, 'cannot read this end ("")'],
    ["[0x10,99)", SyntaxError, "cannot read this end"],
    ["1,5", SyntaxError, 'expected "[", "(" or "empty"'],
    ["[1;5]", SyntaxError, 'expected ","'],
    ["[1,000,2,000]", SyntaxError, "too many commas"],
    ["[1,5[", SyntaxError, 'expected "]" or ")"'],
    ['[1,"5)', SyntaxError, "unclosed quote (offset 3)"],
    ["[1,5) x", SyntaxError, "unexpected text after the end (offset 6)"],
    ["[5,1)", RangeError, "lower is above upper"],
    ["[NaN,)", RangeError, "not a value of this domain"],
    ["[0,1e999)", RangeError, "beyond the range of a number"],
    ["[0,1e-999)", RangeError, "beyond the range of a number"],
  ])("%j is refused by name", (text, Type, message) => {
    expect(() => n(text)).toThrow(Type);
    expect(() => n(text)).toThrow(message);
  });

  test("even Number as the parser reads no text as a number", () => {
    const { parse } = intervals(O.number, { parse: Number });
    expect(() => parse("[a,b)")).toThrow(RangeError);
    expect(() => parse('["",2)')).toThrow(SyntaxError);
    expect(() => ints.parse("[1.5,9007199254740993)")).toThrow(RangeError);
    expect(() => dates.parse("[1,2)")).toThrow("give intervals() a parse option");
  });

  test("any endpoint survives the round trip, through JSON too", () => {
    const text = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.string({ unit: fc.constantFrom(...'"\\,[](){} \n', "empty", "infinity") }),
    );
    for (const [domain, ord, values] of [
      [texts, O.string, text],
      [nums, O.number, fc.double({ noNaN: true })],
    ]) {
      const property = fc.property(values, values, (a, b) => {
        const interval = domain.of(...O.minMax([a, b], ord), "[]");
        const set = IntervalSet.of(domain, [domain.point(a), domain.point(b)]);
        expect(domain.parse(JSON.parse(JSON.stringify(interval))).equals(interval)).toBe(true);
        expect(IntervalSet.parse(domain, JSON.parse(JSON.stringify(set))).equals(set)).toBe(true);
      });
      fc.assert(property, { seed: 1, numRuns: 1000 });
    }
  });

  test("any text gives a value, a SyntaxError or a RangeError", () => {
    const piece = fc.constantFrom(...'[[(]])),,,{}"\\ 0129.-e', "empty", "NaN", "[1,2)", "{[1,2)");
    const readers = [nums, ints, bigintIntervals, texts].flatMap((domain) => [
      domain.parse,
      (text) => IntervalSet.parse(domain, text),
    ]);
    const inRange = fc
      .tuple(fc.string({ unit: piece, maxLength: 3 }), fc.string({ unit: piece, maxLength: 3 }))
      .map((ends) => `[${ends})`);
    const property = fc.property(fc.oneof(fc.string({ unit: piece }), inRange), (text) => {
      for (const read of readers) {
        let value;
        try {
          value = read(text);
        } catch (error) {
          expect(`${error}`).toMatch(/^(SyntaxError: parse: .*\(offset \d+\)|RangeError: parse: )/);
          continue;
        }
        expect(read(`${value}`).equals(value)).toBe(true);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  test("megabytes of awkward text are read or refused", () => {
    const many = (piece) => piece.repeat(1_000_000);
    expect(texts.parse(`["${many('""\\\\')}",)`).lower.value).toHaveLength(2_000_000);
    for (const text of [
      `[${many("1")}x,)`,
      `[0.${many("0")}1,)`,
      `[1${many(" ")}1,)`,
      many("["),
      many('"'),
    ]) {
      expect(() => n(text)).toThrow(/^parse: [^]{0,300}$/);
    }
  });

  test("intervals print readably, and assertions tell them apart", () => {
    expect(inspect([n("[1,5)"), IntervalSet.parse(nums, "{[1,2)}")])).toBe(
      "[ Interval [1,5), IntervalSet {[1,2)} ]",
    );
    expect(`${dates.atLeast(new Date(0))}`).toBe("[1970-01-01T00:00:00.000Z,)");
    expect(`${intervals(O.array(O.number)).atMost([1, 2])}`).toBe('(,"[1,2]"]');
    expect(n("[1,5)")).toEqual(nums.of(1, 5));
    expect(() => expect(n("[1,5)")).toEqual(n("[1,5]"))).toThrow("[1,5]");
    expect(() => assert.deepStrictEqual(n("[1,5)"), n("[1,6)"))).toThrow("value: 6");
    expect(IntervalSet.parse(nums, "{[1,2)}")).not.toEqual(IntervalSet.parse(nums, "{[1,3)}"));
  });
});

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
