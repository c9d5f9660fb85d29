import { scaled, seeded } from "@x/internal/testing";
import { CannotCompareError, date, number, string, TOP, withInfinity } from "@x/ord";
import { decimal } from "@x/ord-decimal";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { chain, compare } from "./index.js";

/** Calls a tag on text in which each `@` stands for the next operand. */
const run = (tag, text, ...operands) => tag(Object.freeze(text.split("@")), ...operands);

test.each([
  ["1 < 2 < 3", true],
  ["1 < 2 > 3", false],
  ["1 >= 2 >= 3 or 4 >= 5 >= 6", false],
  ["not (not 1 < 2 < 3)", true],
  ["3 == 4 != 5", false],
  ["2 == 2 < 3", true],
  ["1 < 2 or 1 < 2 and 2 < 1", true],
  ["-Infinity<-1.5e1<-.5<+1_000<1001n", true],
  ["!!(1!==2)&&!1===2", true],
])("%s is %s", (text, expected) => expect(run(compare, text)).toBe(expected));

test("the order alone decides", () => {
  expect(chain({ compare: () => 1 })`${1} > ${2} > ${3}`).toBe(true);
  expect(compare`${NaN} == ${NaN} > ${Infinity}`).toBe(true);
  expect(() => chain({ compare: () => NaN })`${1} != ${2}`).toThrow(CannotCompareError);
  expect(() => chain(number)`${1} < ${null} < ${3}`).toThrow("nullsLast");
});

test("a range may have no end", () => {
  const days = chain(withInfinity(date));
  const [from, start, end] = ["2025-01-10", "2025-01-01", "2025-02-01"].map(
    (text) => new Date(text),
  );
  expect(days`${from} <= ${start} <= ${TOP} or ${from} <= ${end} <= ${TOP}`).toBe(true);
});

test("Decimals need their order, and the error says which", () => {
  const [nine, eleven] = [new Decimal(9), new Decimal(11)];
  expect(() => compare`${nine} < ${eleven}`).toThrow("add decimalRule");
  expect(chain(decimal)`${nine} < ${eleven}`).toBe(true);
});

test("an interpolated string is a value, never syntax", () => {
  expect(chain(string)`${"b"} < ${"a or 1 < 2"}`).toBe(false);
  expect(() => compare`1 ${"<"} 2`).toThrow("missing operator");
  expect(() => compare`\${…} < 2`).toThrow('unexpected "$"');
});

test("a call site is parsed once, and an array that can change every time", () => {
  let reads = 0;
  const counted = new Proxy(Object.freeze(["", "<", ""]), {
    get: (target, key) => (reads++, target[key]),
  });
  compare(counted, 1, 2);
  reads = 0;
  expect([compare`1 < 2`, compare(counted, 2, 1), reads]).toEqual([true, false, 0]);

  const loose = ["1 < 2"];
  expect(compare(loose)).toBe(true);
  loose[0] = "1 > 2";
  expect(compare(loose)).toBe(false);
});

describe("generated expressions", () => {
  const space = fc.constantFrom(" ", "\n  ", "\t", "\r\n");
  const link = fc.tuple(
    fc.constantFrom("<", "<=", ">", ">=", "==", "!=", "===", "!=="),
    fc.nat(2),
    space,
  );

  // Each node has its text, its operands, and plain JavaScript with every comparison written out.
  const leaf = fc
    .tuple(fc.nat(2), fc.array(link, { minLength: 1, maxLength: 4 }))
    .map(([first, links]) => {
      const operands = [first, ...links.map(([, value]) => value)];
      const tests = links.map(
        ([operator, value], i) =>
          `(log(${operands[i]}, ${value}), ${operands[i]} ${operator} ${value})`,
      );
      return {
        text: `@${links.map(([operator, , gap]) => `${gap}${operator}@`).join("")}`,
        js: `(${tests.join("&&")})`,
        operands,
      };
    });
  const { list } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 4 },
      leaf,
      fc
        .tuple(fc.constantFrom("not ", "!"), tie("term"))
        .map(([not, e]) => ({ ...e, text: not + e.text, js: `!${e.js}` })),
      tie("list").map((e) => ({ ...e, text: `(${e.text})`, js: `(${e.js})` })),
    ),
    list: fc
      .tuple(
        tie("term"),
        fc.array(fc.tuple(fc.constantFrom("and", "&&", "or", "||"), space, tie("term")), {
          maxLength: 3,
        }),
      )
      .map(([first, rest]) =>
        rest.reduce(
          (sum, [joiner, gap, e]) => ({
            text: sum.text + gap + joiner + gap + e.text,
            js: sum.js + ({ and: "&&", or: "||" }[joiner] ?? joiner) + e.js,
            operands: [...sum.operands, ...e.operands],
          }),
          first,
        ),
      ),
  }));

  test("match JavaScript's result, by the same comparisons in the same order", () => {
    const property = fc.property(list, ({ text, js, operands }) => {
      const [ours, theirs] = [[], []];
      const expected = new Function("log", `return ${js}`)((a, b) => theirs.push([a, b]));
      expect(run(chain({ compare: (a, b) => (ours.push([a, b]), a - b) }), text, ...operands)).toBe(
        expected,
      );
      expect(ours).toEqual(theirs);
      const rest = [...operands];
      expect(
        run(
          compare,
          text.replaceAll("@", () => rest.shift()),
        ),
      ).toBe(expected);
    });
    fc.assert(property, seeded(1000));
  });

  test("any text returns a boolean, or throws a SyntaxError with the offset and a caret", () => {
    const pieces = fc.constantFrom(
      ..."@@@1<<>=!()&|.-en_ \n≤",
      "and",
      "or",
      "not",
      "<=",
      "@<@",
      "\ud83d",
      "😀",
      "\0",
    );
    const damaged = fc.tuple(list, fc.nat(), pieces).map(([{ text }, n, piece]) => {
      const at = n % text.length;
      return text.slice(0, at) + piece + text.slice(at + (n % 3));
    });
    const property = fc.property(
      fc.oneof(fc.string({ unit: pieces }), fc.string({ unit: "binary" }), damaged),
      (text) => {
        let result;
        try {
          result = run(compare, text);
        } catch (error) {
          expect(error).toBeInstanceOf(SyntaxError);
          expect(error.offset).toBeLessThanOrEqual(text.replaceAll("@", "${…}").length);
          expect(error.message).toMatch(
            new RegExp(`\\(offset ${error.offset}\\)\\n.{2,90}\\n +\\^$`),
          );
          return;
        }
        expect(result).toBeTypeOf("boolean");
      },
    );
    fc.assert(property, seeded(5000));
  });
});

describe("limits", () => {
  test.each([scaled(20_000, 100_000)])("%i links or branches work", (count) => {
    expect(run(compare, Array.from({ length: count + 1 }, (_, i) => i).join(" < "))).toBe(true);
    expect(run(compare, `${"2 < 1 or ".repeat(count)}1 < 2`)).toBe(true);
  });

  test("nesting works up to 256 and is rejected at the next level", () => {
    const nested = (depth) => `${"(".repeat(depth)}1 < 2${")".repeat(depth)}`;
    expect(run(compare, nested(256))).toBe(true);
    expect(() => run(compare, nested(257))).toThrow("nesting is deeper than 256");
    expect(() => run(compare, nested(1e6))).toThrow("(offset 256)");
    expect(() => run(compare, "not ".repeat(1e6))).toThrow("(offset 1024)");
  });
});

test.each([
  ["1 =< 2", '"=<" is not an operator; write "<=" (offset 2)'],
  ["1 => 2", '"=>" is not an operator; write ">="'],
  ["1 = 2", '"=" is not an operator; write "=="'],
  ["1 <> 2", '"<>" is not an operator; write "!="'],
  ["1 ≤ 2", '"≤" is not an operator; write "<="'],
  ["1 < 2 AND 2 < 3", '"AND" is not an operator; write "and"'],
  ["1 < 2 & 2 < 3", '"&" is not an operator; write "and"'],
  ["1 <=> 2", '"<=>" is not an operator'],
  ["1 < = 2", '"=" is not an operator'],
  ["1 <", 'missing operand after "<" (offset 3)'],
  ["< 1", 'missing operand before "<"'],
  ["1 < < 2", 'missing operand between "<" and "<"'],
  ["1 < 2 and", 'missing comparison after "and"'],
  ["1 < 2 or (2 < 3", 'unclosed parenthesis; add ")" (offset 9)'],
  ["1 < 2)", "unmatched"],
  ["(1 < 2) == (2 < 3)", "the result of a comparison cannot be compared"],
  ["1 < 2 (2 < 3)", 'missing "and" or "or"'],
  ["", "the expression is empty"],
  ["@", "a single operand is not a comparison"],
  ["1 < 2 < 3 and @", "a single operand is not a comparison"],
  ["not @", "a single operand is not a comparison"],
  ["f(1 < 2)", 'unexpected "f"'],
  ["@ + 1 < 2", 'unexpected "+"'],
  ["0x10 < 2", '"0x10" is not a decimal number'],
])("%j throws an error that names the cause", (text, message) => {
  expect(() => run(compare, text, true)).toThrow(SyntaxError);
  expect(() => run(compare, text, true)).toThrow(message);
});

test("the caret points at the typo", () => {
  expect(() => chain(number)`${1}\n< ${2} =< ${3}`).toThrow(
    "\n  ${…} < ${…} =< ${…}\n              ^",
  );
});

test("misuse of a tag throws an error that names the cause", () => {
  expect(() => chain(number)`0 < ${1}`).toThrow(
    'chain: only the compare tag takes number literals ("0")',
  );
  expect(() => compare("1 < 2")).toThrow("compare: expected a template");
  expect(() => compare(1, 2)).toThrow("compare: expected a template");
  expect(() => compare()).toThrow("compare: expected a template");
  expect(() => chain((a, b) => a - b)).toThrow("chain: expected an order");
});
