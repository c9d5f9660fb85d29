import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { entriesOf } from "../../../../scripts/entries.js";
import { checksFolder, filesUnder, published, root } from "../workspace.js";
import { claim } from "./claim.js";
import { examplesInComments, examplesInMarkdown } from "./extract.js";
import { instrument, withImports } from "./instrument.js";

const options = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  types: ["node"],
};

/** Each name that a package exports, and whether it is a value. */
async function exportsOf(from, source) {
  const index = readFileSync(source, "utf8");
  const types = [...index.matchAll(/\btype (\w+)/g)].map((match) => [match[1], false]);
  const values = Object.keys(await import(from)).map((key) => [key, true]);
  return new Map([...types, ...values.filter(([key]) => key !== "default")]);
}

const examples = [];
const collect = (path, find, complete = (code) => code) => {
  const text = readFileSync(path, "utf8");
  const found = find(text);
  const fences = text.match(/^[ >*]*```(ts|typescript|js|javascript)\b/gm) ?? [];
  if (found.length < fences.length) throw new Error(`An example in ${path} was not found`);
  for (const { line, code } of found) {
    examples.push({ name: `${relative(root, path)}:${line}`, code: complete(code) });
  }
};
for (const path of filesUnder(root)) {
  // The reference is made from the doc comments, which are read below. `tools/stacks` runs the recipes for ORMs and etcd.
  const isRunElsewhere = ["api", "recipes/orms.md", "recipes/etcd.md"].some((part) =>
    path.startsWith(join(root, "apps/docs", part)),
  );
  if (path.endsWith(".md") && !isRunElsewhere) collect(path, examplesInMarkdown);
}
for (const name of published) {
  const entries = entriesOf(join(root, "packages", name));
  for (const path of filesUnder(join(root, "packages", name, "src"))) {
    // A file belongs to the subpath whose folder it is in.
    const entry = Object.keys(entries).find((sub) => path.includes(`/src/${sub}/`)) ?? "index";
    const from = entry === "index" ? `@x/${name}` : `@x/${name}/${entry}`;
    const exports = await exportsOf(from, entries[entry]);
    collect(path, examplesInComments, (code) => withImports(code, from, exports));
  }
}

const folder = join(checksFolder, ".generated/examples");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const example of examples) {
  example.path = join(folder, `${example.name.replace(/\W+/g, "-")}.ts`);
  writeFileSync(
    example.path,
    `import { claim } from "../../src/docs/claim.js";\n${instrument(example.code)}`,
  );
}
const program = ts.createProgram(
  examples.map(({ path }) => path),
  options,
);

test.each(examples.map((example) => [example.name, example.path]))(
  "%s compiles and holds",
  async (_, path) => {
    const problems = ts.getPreEmitDiagnostics(program, program.getSourceFile(path));
    expect(
      problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
    ).toEqual([]);
    await import(path);
  },
);

describe("the checker itself", () => {
  const run = (code) => () => new Function("claim", instrument(code))(claim);

  test("finds examples in Markdown and in doc comments", () => {
    expect(examples.some(({ name }) => name.startsWith("README.md"))).toBe(true);
    expect(examples.some(({ name }) => name.includes("select.ts"))).toBe(true);
  });

  test("finds them in a file with CRLF line ends", () => {
    expect(examplesInMarkdown("a\r\n```ts\r\n1;\r\n```\r\n")).toEqual([{ line: 2, code: "1;\n" }]);
    expect(examplesInComments(" * ```ts\r\n * 1;\r\n * ```\r\n")).toEqual([
      { line: 1, code: "1;\n" },
    ]);
  });

  test("fails a false claim", () => {
    expect(run("1 + 1; // => 2")).not.toThrow();
    expect(run("1 + 1; // => 3")).toThrow();
    expect(run("[1, 2];\n// => [1,\n//     3]")).toThrow();
    expect(run("1; // throws TypeError")).toThrow();
    expect(run("null.a; // throws RangeError")).toThrow();
  });

  test("rejects a claim that it would skip", () => {
    expect(() => instrument("const a = 1; // => 2")).toThrow("cannot be checked");
  });
});
