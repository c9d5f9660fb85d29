import assert from "node:assert";
import { inspect } from "node:util";
import { isThorough, seeded } from "@x/internal/testing";
import * as O from "@x/ord";
import { decimal } from "@x/ord-decimal";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  bigintIntervals,
  integerIntervals as ints,
  intervals,
  IntervalSet,
  numberIntervals as nums,
} from "../index.js";

const n = nums.parse;
const dates = intervals(O.date);
const texts = intervals(O.string, { parse: (text) => text });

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
  ])("%#: %j parses", (domain, text, printed) => expect(`${domain.parse(text)}`).toBe(printed));

  test.each([
    ["[a,b)", SyntaxError, 'cannot parse this endpoint ("a") (offset 1)'],
    ['["",2)', SyntaxError, 'cannot parse this endpoint ("")'],
    ["[0x10,99)", SyntaxError, "cannot parse this endpoint"],
    ["1,5", SyntaxError, 'expected "[", "(" or "empty"'],
    ["[1;5]", SyntaxError, 'expected ","'],
    ["[1,000,2,000]", SyntaxError, "too many commas"],
    ["[1,5[", SyntaxError, 'expected "]" or ")"'],
    ['[1,"5)', SyntaxError, "unclosed quote; add the closing one (offset 3)"],
    ["[1,5) x", SyntaxError, "unexpected text after the end; remove it (offset 6)"],
    ["[5,1)", RangeError, "lower is above upper"],
    ["[NaN,)", RangeError, "not a value of this domain"],
    ["[0,1e999)", RangeError, "beyond the range of a number"],
    ["[0,1e-999)", RangeError, "beyond the range of a number"],
  ])("%j throws an error that names the cause", (text, Type, message) => {
    expect(() => n(text)).toThrow(Type);
    expect(() => n(text)).toThrow(message);
  });

  test("even Number as the parser reads no text as a number", () => {
    const { parse } = intervals(O.number, { parse: Number });
    expect(() => parse("[a,b)")).toThrow(RangeError);
    expect(() => parse('["",2)')).toThrow(SyntaxError);
    expect(() => ints.parse("[1.5,9007199254740993)")).toThrow(RangeError);
    expect(() => dates.parse("[1,2)")).toThrow("pass a parse option to intervals()");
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
      fc.assert(property, seeded(1000));
    }
  });

  test("any text returns a value, or throws a SyntaxError or a RangeError", () => {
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
    fc.assert(property, seeded(3000));
  });

  test.runIf(isThorough)("megabytes of awkward text are read or rejected", () => {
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
