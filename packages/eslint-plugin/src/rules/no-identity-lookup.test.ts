import { testRule } from "../../test/lint.js";

testRule("no-identity-lookup", [
  ["dates.includes(d)", "date.equals"],
  ["costs.indexOf(new Decimal(1))", "decimal.equals"],
  ["new Map<Decimal, string>()", "HashMap from @x/eq under decimal"],
  ["new Set(dates)", "HashSet"],
  ["Object.is(d, e)", '"Object.is" compares Dates by identity'],
  ["const same = Object['is']; same(costs[0], costs[1])", "compares Decimals"],
  ["Eq.strict.equals(d, e)", "date.equals"],
  ["Object.is(d, null); Object.is(+d, +e); Object.is(rows[0], rows[1])"],
  ["switch (d) { case e: }", "A switch matches Dates"],
  ["(x: Decimal | number) => x === 0", "decimalLike.equals"],
  ["(x: Date | number) => Date.now() !== x", "instant.equals"],
  ["(seen: ReadonlySet<Date>) => seen.has(new Date(0))", "HashSet"],
  ["(prices?: Map<Decimal, string>) => prices?.get(costs[0])", "HashMap"],
  ["const seen = new Set(dates); seen.has(d)", "HashSet"],
  ["(byName: Map<string, Date>) => byName.get(text)"],
  ...[
    ['import("dayjs").Dayjs', "instant"],
    ['import("moment").Moment', "instant"],
    ['import("moment").Duration', "duration"],
    ['import("luxon").DateTime', "instant"],
    ['import("luxon").Duration', "duration"],
    ['import("big.js").Big', "decimalLike"],
    ['import("bignumber.js").BigNumber', "decimalLike"],
  ].flatMap(([type, instance]) => [
    ...["a === b", "a != b", "[a].includes(b)", "new Set([a])"].map((use) => [
      `(a: ${type}, b: ${type}) => ${use}`,
      instance,
    ]),
    [`(a?: ${type}, b?: ${type}) => a === undefined || (a && b ? +a === +b : a === b)`],
  ]),
  ["new Map<string, Date>(); new WeakMap<Date, 1>(); rows.includes(rows[0]); text.includes('a')"],
  [
    "(x: Date | 'never' | null) => { switch (x) { case 'never': } return x === 'never' || x === null || [x].includes(null); }",
  ],
  ["(x: Decimal | number) => typeof x === 'number' && x === 0"],
]);
