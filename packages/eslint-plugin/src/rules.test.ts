import { fileURLToPath } from "node:url";
import { Linter, RuleTester } from "eslint";
import tseslint from "typescript-eslint";
import { describe, expect, it } from "vitest";
import plugin from "./index.js";

RuleTester.describe = describe;
RuleTester.it = it;

const typedOptions = {
  parser: tseslint.parser,
  parserOptions: {
    projectService: { allowDefaultProject: ["case.ts"] },
    tsconfigRootDir: fileURLToPath(new URL("..", import.meta.url)),
  },
};
const typed = new RuleTester({ languageOptions: typedOptions });

const imports = 'import { chain, compare } from "@x/compare-chain";\n';
const slip = (code, message, line, column) => ({
  code: imports + code,
  errors: [{ message, line, column }],
});

new RuleTester().run("valid-chain", plugin.rules["valid-chain"], {
  valid: [
    imports + "compare`0 <= ${x} < ${y} and not ${a === b} == ${c}`",
    imports + "function f(compare) { return compare`not ours`; }",
    imports + "const a = b, b = a; a`loop`; other`=<`",
    'import { compare } from "elsewhere"; compare`=<`',
  ],
  invalid: [
    slip("compare`${a} =< ${b}`", '"=<" is not an operator; write "<="', 2, 14),
    slip("compare`${a} < ${b} and ${flag}`", /^a lone operand/, 2, 25),
    slip("compare`${a} <`", 'missing operand after "<"', 2, 15),
    slip("compare`${a}\r\n\\t< ${b}\r\n  or (1 < 2`", /^unclosed parenthesis/, 4, 6),
    slip("const dates = chain(date);\ndates`0 < ${a}`", /^only the compare tag takes number/, 3, 7),
    slip("chain(date)`${a}`", /^a lone operand/, 2, 13),
    {
      code: 'import * as C from "@x/all/compare-chain"; C.compare`1`; C.chain(o)`1 < 2`',
      errors: 2,
    },
    { code: 'import { compare as is } from "@x/compare-chain"; is`1 <> 2`', errors: 1 },
    {
      code: imports + "compare`${a} === ${b} !== 1`",
      errors: [
        {
          messageId: "strict",
          suggestions: [{ messageId: "replace", output: imports + "compare`${a} == ${b} !== 1`" }],
        },
        {
          messageId: "strict",
          suggestions: [{ messageId: "replace", output: imports + "compare`${a} === ${b} != 1`" }],
        },
      ],
    },
  ],
});

const passedIn = (operand, template) => ({
  filename: "case.ts",
  code: `import type { ComparisonTag } from "@x/compare-chain";\n(tag: ComparisonTag<${operand}>) => tag\`${template}\``,
});

typed.run("valid-chain, by type", plugin.rules["valid-chain"], {
  valid: [passedIn("unknown", "1 < 2")],
  invalid: [
    { ...passedIn("Date", "1 < 2"), errors: [{ message: /^only the compare tag/, column: 35 }] },
    { ...passedIn("unknown", "1 =< 2"), errors: 1 },
  ],
});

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
    flagged("Date | undefined", "a != b", /!date\.equals/),
    flagged("Decimal", "a !== b", /!decimal\.equals/),
    flagged("Temporal.Instant", "a === b", /temporal\.equals/),
  ],
});

describe("the recommended config", () => {
  const lint = (code, filename, languageOptions = {}) =>
    new Linter()
      .verify(code, [{ files: ["**/*.ts"], languageOptions }, plugin.configs.recommended], filename)
      .map(({ ruleId }) => ruleId);
  const code = imports + "compare`1`; [1] < [2];";

  it("turns both rules on", () => {
    expect(lint(code, "case.ts", typedOptions)).toEqual([
      "@x/valid-chain",
      "@x/no-object-comparison",
    ]);
  });

  it("checks chains in JavaScript, and says so if TypeScript has no type information", () => {
    expect(lint(code, "case.js")).toEqual(["@x/valid-chain"]);
    expect(() => lint(code, "case.ts", { parser: tseslint.parser })).toThrow(
      "needs type information",
    );
  });
});
