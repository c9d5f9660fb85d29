import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

// Each is short to write, and would take gigabytes or minutes if it were worked out in full.
const CASES = {
  'decimals.parse("[1e-900000000,10)").steps(X.stepBy(1)).size': "RangeError",
  '[...decimals.parse("[1,10)").windows(X.stepBy("1e-900000000"))]': "RangeError",
  'decimals.parse("[1,1e900000000)").steps(X.stepBy("1e899999999")).size': "RangeError",
  'decimals.parse("[0,1e900000000)").steps(X.stepBy(1)).size': "RangeError",
  'decimals.parse("[0,1e900000000)").steps(X.stepBy("1e899999999")).size': "10",
  'decimals.parse("[1e-900000000,1e900000000)").toString()': "[1e-900000000,1e+900000000)",
  'X.rounded(1e9).compare(new Decimal("1e-900000000"), new Decimal("1e900000000"))': "-1",
  'O.sort(["1e900000000", 1n, "-1e-900000000"], X.decimalLike).length': "3",
  'berlin.calendarDiff(8.64e15, -8.64e15, "minutes") > 0': "true",
  "berlin.steps(berlin.interval(-8.64e15, 8.64e15)).size > 0": "true",
  "berlin.shift(0, { years: 1e300 })": "RangeError",
  'berlin.diff(8.64e15, -8.64e15, "duration").years': "547581",
  'D.dayIntervals.parse("[4713-01-01 BC,5874897-01-01)").steps(D.dayStep({ days: 1 })).size':
    "2147483091",
  'D.dayStep({ years: 1e300 })("2025-01-01", 1)': "RangeError",
  'D.instant.compare("9999999-01-01[Europe/Berlin]", 0)': "RangeError",
  "D.formatIsoDuration({ days: 1e308 })": "RangeError",
  'I.numberIntervals.parse("[0,1e308)").steps(I.stepBy(5e-324)).size': "RangeError",
};

test("no small input aborts a process that has 128 MB", () => {
  const program = `
    import * as I from "@x/interval";
    import * as O from "@x/ord";
    import * as D from "@x/ord-date";
    import * as X from "@x/ord-decimal";
    import { Decimal } from "decimal.js";
    const decimals = I.intervals(X.decimal, { parse: (text) => new Decimal(text) });
    const berlin = D.calendar("Europe/Berlin");
    for (const run of [${Object.keys(CASES).map((code) => `() => ${code}`)}]) {
      try { console.log(String(run())); } catch (error) { console.log(error.name); }
    }`;
  const flags = ["--max-old-space-size=128", "--input-type=module", "-e", program];
  const output = execFileSync(process.execPath, flags, { encoding: "utf8", timeout: 100_000 });
  expect(output.trim().split("\n")).toEqual(Object.values(CASES));
});
