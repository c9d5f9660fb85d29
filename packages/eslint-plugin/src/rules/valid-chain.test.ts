import { RuleTester } from "eslint";
import { describe, it } from "vitest";
import { typedOptions } from "../../test/lint.js";
import plugin from "../index.js";

RuleTester.describe = describe;
RuleTester.it = it;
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
    slip("compare`${a} < ${b} and ${flag}`", /^a single operand/, 2, 25),
    slip("compare`${a} <`", 'missing operand after "<"', 2, 15),
    slip("compare`${a}\r\n\\t< ${b}\r\n  or (1 < 2`", /^unclosed parenthesis/, 4, 6),
    slip("const dates = chain(date);\ndates`0 < ${a}`", /^only the compare tag takes number/, 3, 7),
    slip("chain(date)`${a}`", /^a single operand/, 2, 13),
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
