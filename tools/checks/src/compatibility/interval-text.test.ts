import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as I from "@x/interval";
import { string } from "@x/ord";
import { calendar, dateIntervals } from "@x/ord-date";
import { decimal } from "@x/ord-decimal";
import { Decimal } from "decimal.js";
import { describe, expect, test } from "vitest";
import { checksFolder } from "../workspace.js";

// The build of 0.1.0 wrote this file: each text, beside the ends that it stood for.
const { written, readInBerlin } = JSON.parse(
  readFileSync(join(checksFolder, "released/0.1.0/interval-text.json"), "utf8"),
);

const domains = {
  numbers: I.numberIntervals,
  integers: I.integerIntervals,
  bigints: I.bigintIntervals,
  text: I.intervals(string, { parse: (text) => text }),
  decimals: I.intervals(decimal, { parse: (text) => new Decimal(text) }),
  dates: dateIntervals,
  berlin: calendar("Europe/Berlin").intervals,
};

const endOf = (end) =>
  end ? [String(end.value instanceof Date ? +end.value : end.value), end.closed] : null;
const meaningOf = (interval) =>
  interval.isEmpty ? "empty" : [endOf(interval.lower), endOf(interval.upper)];

describe.each(Object.keys(written))("what 0.1.0 wrote for %s", (name) => {
  const domain = domains[name];
  const { intervals, sets, map } = written[name];

  test("intervals mean the same, and are written the same", () => {
    const read = intervals.map(([text]) => domain.parse(text));
    expect(read.map((interval) => [String(interval), meaningOf(interval)])).toEqual(intervals);
  });

  test("sets mean the same, and are written the same", () => {
    const read = sets.map(([text]) => I.IntervalSet.parse(domain, text));
    expect(read.map((set) => [String(set), [...set].map(meaningOf)])).toEqual(sets);
  });

  test("maps mean the same, and are written the same", () => {
    const entries = JSON.parse(map[0]).map(([text, value]) => [domain.parse(text), value]);
    const read = I.IntervalMap.of(domain, entries);
    const meaning = [...read].map(([interval, value]) => [meaningOf(interval), value]);
    expect([JSON.stringify(read), meaning]).toEqual(map);
  });
});

test.each(readInBerlin)("%s is read as 0.1.0 read it", (text, meaning) => {
  expect(String(domains.berlin.parse(text))).toBe(meaning);
});
