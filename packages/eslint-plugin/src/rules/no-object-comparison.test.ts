import { RuleTester } from "eslint";
import { describe, it } from "vitest";
import { typedOptions } from "../../test/lint.js";
import plugin from "../index.js";

RuleTester.describe = describe;
RuleTester.it = it;
const typed = new RuleTester({ languageOptions: typedOptions });

const prelude = `
import { Decimal } from "decimal.js";
import type { Temporal } from "@js-temporal/polyfill";
enum Size { S, M }
enum Colour { Red = "red" }
declare class Moment { valueOf(): number; year: number }
`;
const between = (type, expression) => ({
  filename: "case.ts",
  code: `${prelude}function f<D extends Decimal, N extends number, T>(a: ${type}, b: ${type}) { return ${expression}; }`,
});
const flagged = (type, expression, message) => ({
  ...between(type, expression),
  errors: [{ message }],
});

typed.run("no-object-comparison", plugin.rules["no-object-comparison"], {
  valid: [
    ...[
      "number",
      "string",
      "bigint",
      "boolean",
      "Size",
      "Colour",
      "number & { brand: 1 }",
      "`id${number}`",
      "N",
      "T",
      "T & {}",
      "any",
      "number | undefined",
    ].map((type) => between(type, "a < b || a === b")),
    between("Date", "a < b || a >= b || a.getTime() === b.getTime()"),
    between("Date", "a === b || a.getTime() === b.getTime()"),
    between("Decimal", "a !== b && !a.eq(b)"),
    between("Date", "() => { if (a === b) return 0; return a.getTime() - b.getTime(); }"),
    between("Date", "a === b || a >= b"),
    between("Decimal", "a === b || a.cmp(b) === 0"),
    between("Decimal", "a !== b && a.gt(b)"),
    between("Decimal", "() => { if (a === b) return 0; return a.gt(b) ? 1 : a.lt(b) ? -1 : 0; }"),
    ...[
      "() => { if (!a || !b) return a === b; return +a === +b; }",
      "() => { if (a && b) return +a === +b; return a === b; }",
      "a == null || b == null ? a !== b : +a !== +b",
      "!(a && b) && a === b",
    ].map((code) => between("Date | null", code)),
    { ...between("Date", "a === b || a > b"), options: [{ trustShortcuts: true }] },
    between("Moment", "a < b"),
    between("Decimal | null", "a === null || b != undefined"),
    between("number[]", "a === b"),
    between("{ id: number }", "a === b"),
  ],
  invalid: [
    flagged(
      "never",
      "new Decimal(9) < new Decimal(11)",
      '"<" does not order Decimals by value. Use lt(a, b, decimal), with decimal from @x/ord-decimal.',
    ),
    flagged("D", "a >= b", /gte\(a, b, decimal\)/),
    flagged("Decimal | number", "a > b", /Decimals/),
    flagged("Decimal & { currency: 1 }", "a <= b", /Decimals/),
    flagged("Temporal.PlainDate", "a < b", /temporal from @x\/ord-date/),
    flagged("number[]", "a < b", /array\(ord\)/),
    flagged("readonly [number, string]", "a < b", /array\(ord\)/),
    flagged("{ id: number }", "a < b", /contramap/),
    flagged(
      "Date",
      "a === b",
      '"===" compares Dates by identity. Use date.equals(a, b), with date from @x/ord.',
    ),
    flagged("Date | undefined", "a != b", /!nullsLast\(date\)\.equals/),
    flagged("Date", "a === b || a.getTime() === 0", /date\.equals/),
    flagged("Date", "() => { if (a === b) return 0; return a < b ? -1 : 1; }", /date\.equals/),
    flagged("Date", "a === b || a > b", /date\.equals/),
    flagged("Date", "a === b || a.getTime() < b.getTime()", /date\.equals/),
    flagged("Decimal", "a === b || a.gt(b)", /decimal\.equals/),
    flagged("Decimal", "a === b || a.cmp(b) > 0", /decimal\.equals/),
    flagged("Decimal", "a !== b && a.gte(b)", /decimal\.equals/),
    flagged(
      "Decimal",
      "() => { if (a === b) return 0; return a.gt(b) ? 1 : -1; }",
      /decimal\.equals/,
    ),
    flagged("Date | null", "() => { if (!a || Math.random()) return a === b; }", /date\)\.equals/),
    flagged("Date | null", "a && b ? a === b : false", /date\.equals/),
    flagged("Decimal", "a !== b", /!decimal\.equals/),
    flagged("Temporal.Instant", "a === b", /temporal\.equals/),
  ],
});
