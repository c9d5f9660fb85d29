import * as O from "@x/ord";
import { describe, expect, test } from "vitest";
import {
  integerIntervals as ints,
  IntervalIndex,
  IntervalMap,
  intervals,
  numberIntervals as nums,
  stepBy,
} from "./index.js";

const n = nums.parse;
const dates = intervals(O.date);

describe("known answers", () => {
  test("touching is not overlapping", () => {
    expect([n("[1,3)").overlaps(n("[3,5)")), `${n("[1,3)").union(n("[3,5)"))}`]).toEqual([
      false,
      "[1,5)",
    ]);
    expect(`${n("[1,3]").intersection(n("[3,5]"))}`).toBe("[3,3]");
  });

  test("the empty interval has no position", () => {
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

  test("adjacent integer intervals merge where number intervals do not", () => {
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
