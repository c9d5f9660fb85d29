import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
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
async function exportsOf(name) {
  const index = readFileSync(join(root, "packages", name, "src/index.ts"), "utf8");
  const types = [...index.matchAll(/\btype (\w+)/g)].map((match) => [match[1], false]);
  const values = Object.keys(await import(`@x/${name}`)).map((key) => [key, true]);
  return new Map([...types, ...values.filter(([key]) => key !== "default")]);
}

const examples = [];
const collect = (path, find, complete = (code) => code) => {
  for (const { line, code } of find(readFileSync(path, "utf8"))) {
    examples.push({ name: `${relative(root, path)}:${line}`, code: complete(code) });
  }
};
for (const path of filesUnder(root)) {
  // The API reference is generated from the doc comments, which are read below.
  if (path.endsWith(".md") && !path.startsWith(join(root, "apps/docs/api")))
    collect(path, examplesInMarkdown);
}
for (const name of published) {
  const exports = await exportsOf(name);
  for (const path of filesUnder(join(root, "packages", name, "src"))) {
    collect(path, examplesInComments, (code) => withImports(code, `@x/${name}`, exports));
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

  test("fails a false claim", () => {
    expect(run("1 + 1; // => 2")).not.toThrow();
    expect(run("1 + 1; // => 3")).toThrow();
    expect(run("[1, 2];\n// => [1,\n//     3]")).toThrow();
    expect(run("1; // throws TypeError")).toThrow();
    expect(run("null.a; // throws RangeError")).toThrow();
  });

  test("refuses a claim that it would skip", () => {
    expect(() => instrument("const a = 1; // => 2")).toThrow("cannot be checked");
  });
});
