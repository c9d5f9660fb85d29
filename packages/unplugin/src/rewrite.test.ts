import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import * as tags from "@x/compare-chain";
import * as runtime from "@x/compare-chain/runtime";
import { seeded } from "@x/internal/testing";
import { number } from "@x/ord";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import plugin from "./index.js";

const IMPORTS = 'import { chain, compare } from "@x/compare-chain";\n';

function transform(code, id = "/app/case.ts") {
  const { transform: hook } = plugin.rollup();
  return (hook.handler ?? hook).call({}, code, id);
}

/** Runs a module with these variables in scope, and returns its exports. */
function load(code, variables = {}) {
  const module = {};
  const { code: script } = transformSync(code, { format: "cjs", loader: "tsx" });
  const require = (name) => (name.endsWith("/runtime") ? runtime : tags);
  new Function("module", "require", ...Object.keys(variables), script)(
    module,
    require,
    ...Object.values(variables),
  );
  return module.exports;
}

const { template } = fc.letrec((tie) => ({
  template: fc
    .tuple(fc.constantFrom("compare", "own", "shared", "chain(ord)"), tie("test"))
    .map(([tag, text]) => `${tag}\`${text}\``),
  test: fc.oneof(
    { maxDepth: 2, depthIdentifier: "chain" },
    fc
      .tuple(
        tie("operand"),
        fc.array(
          fc.tuple(fc.constantFrom("<", "<=", ">", ">=", "==", "!=", "!=="), tie("operand")),
          { minLength: 1, maxLength: 3 },
        ),
      )
      .map((parts) => parts.flat(2).join(" ")),
    tie("test").map((inner) => `not (${inner})`),
    fc
      .tuple(tie("test"), fc.constantFrom("and", "or", "&&", "\n||"), tie("test"))
      .map((parts) => parts.join(" ")),
  ),
  operand: fc.oneof(
    { maxDepth: 3, depthIdentifier: "chain" },
    fc
      .tuple(
        fc.constantFrom("", "await ", "yield ", "see(9), "),
        fc.constantFrom(0, 1, 2, 0, 1, 2, "NaN"),
      )
      .map(([before, value]) => `\${${before}see(${value})}`),
    fc.constantFrom("${depth > 0 ? +(yield* run(0)) : 1}", "${(see(1))}"),
    tie("template").map((inner) => `\${+${inner}}`),
  ),
}));

async function traceOf(code) {
  const trace = [];
  const see = (value) => (trace.push(["operand", value]), value);
  const ord = {
    compare(a, b) {
      trace.push(["compare", a, b, this === ord]);
      return a - b;
    },
  };
  const running = load(code, { see, ord }).run(1);
  try {
    let step = await running.next();
    while (!step.done) step = await running.next(step.value);
    return [trace, step.value];
  } catch (error) {
    return [trace, error.name, error.message];
  }
}

test("rewritten code has the tag's results and errors, by the same steps", async () => {
  const outcomes = new Set();
  const property = fc.asyncProperty(template, async (chain) => {
    const code = `${IMPORTS}const own = chain(ord); export const shared = chain(ord);
      export async function* run(depth: number) { return ${chain}; }`;
    const rewritten = (await transform(code)).code;
    expect(rewritten).not.toContain("`");
    const expected = await traceOf(code);
    expect(await traceOf(rewritten)).toEqual(expected);
    outcomes.add(expected[1]);
  });
  await fc.assert(property, seeded(200));
  expect(outcomes).toEqual(new Set([true, false, "CannotCompareError"]));
});

test.each([
  'import { compare as is } from "@x/compare-chain"\nexport default is`-Infinity < -0 < 1e21 != 1_0n`',
  'import * as C from "@x/all/compare-chain"; export default C.compare`1 < 2` && C["chain"](number)`${1} < ${2}`',
  `${IMPORTS}const x$deep = 1, is = compare, a = chain<number>(number)!, b = a; export default (is)\`1 < 2\` && b\`\${1} < \${2}\` && a\`\${1} < \${2}\``,
  `${IMPORTS}const a = chain(number), box = { a }; export default a\`\${1} < \${2}\` && typeof box.a === "function"`,
  `${IMPORTS}const a = chain(number); function f(b = a) { var a; return b; } export default a\`\${1} < \${2}\` && typeof f() === "function"`,
  `/* é😀 */${IMPORTS}const f = () => <p>{compare\`1 < 2\`}</p>; export default compare\`\${"😀"} > \${"é"}\``,
])("a tag is followed, and stays a tag for other uses (%#)", async (code) => {
  const rewritten = (await transform(code, "/app/case.tsx")).code;
  expect(rewritten).not.toContain("`");
  expect(load(rewritten, { number }).default).toBe(true);
});

test.each([
  "function f(compare) { compare`=<` }",
  "({ a: [compare = 1] }) => compare`=<`",
  "function f() { compare`=<`; if (1) { var compare } }",
  "{ compare`=<`; function compare() {} }",
  "(function compare() { compare`=<` })",
  "(class compare { static a = compare`=<` })",
  "try {} catch (compare) { compare`=<` }",
  "for (const compare of []) compare`=<`",
  "class A { constructor(private compare) { compare`=<` } }",
  "let tag = chain(number); tag`=<`",
  "const a = b, b = a; a`=<`; other.compare`=<`",
  "const = compare`1 < 2`",
])("it leaves alone %s", async (code) => {
  expect(await transform(IMPORTS + code)).toBeFalsy();
});

test("a bad chain is an error with its file, line and column", async () => {
  const failing = async (code) => transform(IMPORTS + code, "/app/case.js");
  await expect(failing("\n  compare`${a}\\t=< ${b}`")).rejects.toThrow(
    '/app/case.js:3:17: compare: "=<" is not an operator',
  );
  await expect(failing("chain(o)`${a} < 1`")).rejects.toThrow(
    "2:17: chain: only the compare tag takes number literals",
  );
});

test("the source map leads back to each operand", async () => {
  const { code, map } = await transform(`${IMPORTS}compare\`0\n  < \${price}\`;`);
  const before = code.slice(0, code.indexOf("price")).split("\n");
  const position = { line: before.length, column: before.at(-1).length };
  expect(originalPositionFor(new TraceMap(map.toString()), position)).toMatchObject({
    line: 3,
    column: 6,
  });
});

test.each([
  "return(compare)`1 < 2`",
  "return(chain)(ord)`${1} < ${2}`",
  "return!!typeof(compare)`1 < 2`",
])("a tag may directly follow a keyword: %s", (statement) => {
  const { code } = transform(`${IMPORTS}export function f() { ${statement} }`);
  expect(load(code, { ord: number }).f()).toBe(true);
});
