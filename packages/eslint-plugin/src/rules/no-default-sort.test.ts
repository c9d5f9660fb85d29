import { expect, test } from "vitest";
import { compile, lint, PRELUDE, testRule } from "../../test/lint.js";

testRule("no-default-sort", [
  ["[10, 9].sort()", "numbers are sorted as text. Pass number.compare, with number from @x/ord."],
  ["dates.sort(undefined)", "date.compare"],
  ["costs.sort()", "decimal from @x/ord-decimal"],
  ["rows.sort()", "contramap"],
  ["(xs?: (number | null)[]) => xs?.sort()", "nullsLast(number)"],
  ["<T extends bigint[]>(xs: T) => xs.sort()", "bigint"],
  ["[1, 'a'].sort()", "deep"],
  ["texts.sort(); new Float64Array(2).sort(); [true].sort(); numbers.sort((a, b) => a - b)"],
  ["<T>(xs: T[], ys: any[]) => [xs.sort(), ys.sort(), new URLSearchParams().sort()]"],
]);

test("each suggestion compiles", { timeout: 60_000 }, () => {
  const cases = [
    "numbers.sort()",
    "costs.sort()",
    "(date: number) => [d, null].sort()",
    'import { number } from "@x/ord"; numbers.sort()',
    'import { number } from "@x/eq"; numbers.sort()',
  ];
  const fixed = cases.map((code) => {
    const { range, text } = lint("no-default-sort", code)[0].suggestions[0].fix;
    return (PRELUDE + code).slice(0, range[0]) + text + (PRELUDE + code).slice(range[1]);
  });
  expect(fixed[2]).toContain("sort(nullsLast(dateOrder).compare)");
  const advised = `${PRELUDE}(a?: Date, b?: Date) => Ord.nullsLast(Ord.date).equals(a, b)`;
  expect(compile([...fixed, advised])).toEqual([]);
  expect(compile([`${PRELUDE}(a?: Date, b?: Date) => Ord.date.equals(a, b)`])).not.toEqual([]);
});
