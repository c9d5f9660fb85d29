import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { declarationsOf } from "../../release/declarations.js";
import { checksFolder, manifestOf, published, root } from "../workspace.js";
import { obligationsOf } from "./obligations.js";

const released = join(checksFolder, "released");
const generated = join(checksFolder, ".generated/compatibility");
mkdirSync(generated, { recursive: true });

const entries = readdirSync(released).flatMap((version) =>
  readdirSync(join(released, version))
    .filter((file) => file.endsWith(".d.ts"))
    .map((file) => ({
      version,
      from: `@x/${file.slice(0, -5).replace(".", "/")}`,
      declarations: readFileSync(join(released, version, file), "utf8"),
    })),
);

/** Returns the compiler's diagnostics for each of the `cases`, in one run. */
function compile(label, cases) {
  const paths = cases.map(({ declarations, from }, i) => {
    const path = join(generated, `${label}-${i}.ts`);
    writeFileSync(path, obligationsOf(declarations, from));
    return path;
  });
  const program = ts.createProgram(paths, {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  return paths.map((path) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(path))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  );
}

/** The bundler of declarations omits `type` from some exports, so the declaration decides. */
function isOnlyAType(name, declarations) {
  const declares = (keywords) => new RegExp(`^(${keywords}) ${name}\\b`, "m").test(declarations);
  return declares("interface|type") && !declares("declare (const|function|class)");
}

const problems = compile("released", entries);

describe.each(entries)("$from $version", (entry) => {
  test("its declarations are still compatible", () => {
    expect(problems[entries.indexOf(entry)]).toEqual([]);
  });

  test("its values are still exported, to import and to require", async () => {
    const lists = [...entry.declarations.matchAll(/^export \{([^}]*)\}/gm)];
    const listed = lists.flatMap(([, list]) => list.split(","));
    const names = listed
      .map((item) => item.trim())
      // These two are exported as types only, which their declarations do not show.
      .filter((item) => item && !/^(type .*|Interval|View)$/.test(item))
      .filter((item) => !isOnlyAType(item.split(" as ")[0], entry.declarations))
      .map((item) => item.split(" as ").at(-1));
    for (const module of [await import(entry.from), createRequire(import.meta.url)(entry.from)]) {
      expect(names.filter((name) => module[name] === undefined)).toEqual([]);
    }
  });
});

test.each(readdirSync(released))("the root's scripts and subpaths of %s remain", (version) => {
  const then = JSON.parse(readFileSync(join(released, version, "root.json"), "utf8"));
  const now = manifestOf(root);
  expect(Object.keys(now.scripts)).toEqual(expect.arrayContaining(then.scripts));
  expect(Object.keys(now.exports)).toEqual(expect.arrayContaining(then.exports));
});

test("each entry that 0.2.0 had is checked", () => {
  const { exports } = JSON.parse(readFileSync(join(released, "0.2.0/root.json"), "utf8"));
  const subpaths = exports.filter((path) => path !== "./package.json").map((path) => path.slice(2));
  const checked = entries.filter(({ version }) => version === "0.2.0").map(({ from }) => from);
  expect(checked.sort()).toEqual(
    [...subpaths, "eslint-plugin", "unplugin"].map((path) => `@x/${path}`).sort(),
  );
});

test("the release script's snapshot of the current build passes this check", () => {
  const cases = published
    .flatMap((name) => declarationsOf(join(root, "packages", name)))
    .map(({ specifier, text }) => ({ from: specifier, declarations: text }));
  expect(cases.map(({ from }) => from)).toEqual(
    expect.arrayContaining(entries.map(({ from }) => from)),
  );
  expect(cases.filter(({ declarations }) => /from ["']\./.test(declarations))).toEqual([]);
  expect(compile("current", cases).flat()).toEqual([]);
});

test("the check fails on each kind of break", () => {
  const breaks = [
    "declare const gone: number; export { gone };",
    "declare function lt(a: unknown, b: unknown): boolean; export { lt };",
    'type Bounds = "[]" | "[)" | "(]" | "()" | "<>"; export { type Bounds };',
    "type Ordering = -1 | 1; export { type Ordering };",
    "declare class CannotCompareError { readonly gone: 1; } export { CannotCompareError };",
  ];
  const found = compile(
    "broken",
    breaks.map((declarations) => ({ declarations, from: "@x/ord" })),
  );
  expect(found.map((messages) => messages.length)).toEqual([1, 1, 1, 1, 1]);
});
