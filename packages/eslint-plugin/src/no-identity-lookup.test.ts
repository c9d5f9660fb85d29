import { testRule } from "../test/lint.js";

testRule("no-identity-lookup", [
  ["dates.includes(d)", "date.equals"],
  ["costs.indexOf(new Decimal(1))", "decimal.equals"],
  ["new Map<Decimal, string>()", "HashMap from @x/eq under decimal"],
  ["new Set(dates)", "HashSet"],
  ["switch (d) { case e: }", "A switch matches Dates"],
  ["(x: Decimal | number) => x === 0", "decimalLike.equals"],
  ["(x: Date | number) => Date.now() !== x", "instant.equals"],
  ["new Map<string, Date>(); new WeakMap<Date, 1>(); rows.includes(rows[0]); text.includes('a')"],
  [
    "(x: Date | 'never' | null) => { switch (x) { case 'never': } return x === 'never' || x === null || [x].includes(null); }",
  ],
  ["(x: Decimal | number) => typeof x === 'number' && x === 0"],
]);
