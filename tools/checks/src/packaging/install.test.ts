import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { afterAll, describe, expect, test } from "vitest";
import { checksFolder, filesUnder, manifestOf, published, root } from "../workspace.js";

const SLOW = 600_000;
const scratch = mkdtempSync(join(tmpdir(), "x-install-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// As in a user's own shell: nothing that the scripts above this test have set.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|X_PNPM|NODE_PATH)/.test(name)),
);

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" }).trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** An empty project with these things installed. */
function projectWith(name, ...specs) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  writeFileSync(join(folder, ".npmrc"), "@x:registry=not-published\n");
  run(folder, "npm", "install", "--prefer-offline", ...specs);
  return folder;
}

function runFile(folder, name, source) {
  writeFileSync(join(folder, name), source);
  return run(folder, process.execPath, name);
}

const tarballs = readdirSync(join(root, "tarballs")).map((name) => join(root, "tarballs", name));
const tarballOf = (name) => tarballs.find((path) => new RegExp(`x-${name}-\\d`).test(path));
const PEERS = ["decimal.js", "date-fns", "fast-check"];

/** A program that uses every runtime package together. It is both JavaScript and TypeScript. */
function program(prefix, load) {
  const imports = {
    [`${prefix}eq`]: "deepWith, uniq",
    [`${prefix}ord`]: "CannotCompareError, contramap, number, reverse, sort, SortedList, struct",
    [`${prefix}compare-chain`]: "chain",
    [`${prefix}interval`]: "IntervalSet",
    [`${prefix}ord-decimal`]: "decimal, decimalRule",
    [`${prefix}ord-date`]: "calendar, timeOfDay",
    [`${prefix}laws`]: "checkOrd",
    [`${prefix}ord/compile`]: "compile",
    [`${prefix}ord-sql`]: "orderBy",
    [`${prefix}ord-key`]: "keyCodec",
    "decimal.js": "Decimal",
  };
  return `${Object.entries(imports)
    .map(([from, names]) => load(names, from))
    .join("\n")}
    const rows = Array.from({ length: 500 }, (_, i) => ({ n: (i * 7) % 500 }));
    const utc = calendar("UTC");
    const days = IntervalSet.of(utc.intervals, [utc.period(0, "day"), utc.interval("1970-01-02", { days: 1 })]);
    let isRefused = false;
    try {
      sort(JSON.parse("[null]"), decimal);
    } catch (error) {
      isRefused = error instanceof CannotCompareError;
    }
    checkOrd(number, [1, NaN]);
    console.log([
      sort(rows, reverse(contramap(number, (row) => row.n)))[0].n,
      chain(decimal)\`\${new Decimal(9)} < \${new Decimal(11)}\`,
      uniq([[new Decimal(0)], [new Decimal(-0)]], deepWith(decimalRule)).length,
      utc.format(days.hull(), "d"),
      isRefused,
      days.hull().constructor.name,
      orderBy(struct({ n: reverse(number) }), { dialect: "sqlite" }),
      keyCodec(compile(decimal)).encode(new Decimal(0)).length,
      new SortedList(timeOfDay, ["16:00", "9:30"]).add("1:15 p.m."),
      keyCodec(timeOfDay).scan({ min: "9:30" }).gte[0],
    ].join(" "));`;
}
const EXPECTED = '499 true 1 [1, 3) true Interval "n" DESC 2 1 1';
const byImport = (names, from) => `import { ${names} } from "${from}";`;
const byRequire = (names, from) => `const { ${names} } = require("${from}");`;

function expectToWork(folder, prefix) {
  expect(runFile(folder, "main.mjs", program(prefix, byImport))).toBe(EXPECTED);
  expect(runFile(folder, "main.cjs", program(prefix, byRequire))).toBe(EXPECTED);

  const typed = `${program(prefix, byImport)}\n// @ts-expect-error: the types are real\nsort(["a"], number);`;
  for (const name of ["typed.mts", "typed.cts", "typed.ts"])
    writeFileSync(join(folder, name), typed);
  const tsc = [
    createRequire(import.meta.url).resolve("typescript/bin/tsc"),
    "--strict",
    "--noEmit",
    "--target",
    "es2022",
  ];
  run(folder, process.execPath, ...tsc, "--module", "nodenext", "typed.mts", "typed.cts");
  run(
    folder,
    process.execPath,
    ...tsc,
    "--module",
    "esnext",
    "--moduleResolution",
    "bundler",
    "typed.ts",
  );
}

describe("from tarballs", { timeout: SLOW }, () => {
  test("the two that the README names run its example", () => {
    const folder = projectWith("core", ...["eq", "ord"].map(tarballOf));
    expect(
      readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith(".")),
    ).toEqual(["@x"]);
    const [, example] = /```ts\n(import [^]*?)```/.exec(
      readFileSync(join(root, "README.md"), "utf8"),
    );
    const printing = example.replace(/^(.*); \/\/ => .*$/gm, "console.log(String($1));");
    expect(runFile(folder, "main.mjs", transformSync(printing, { loader: "ts" }).code)).toBe(
      "Al,Bo,Cy\nBo\n2\n2",
    );
  });

  test("a stack trace leads to the source", () => {
    const folder = projectWith("maps", tarballOf("eq"), tarballOf("ord"));
    const program = `${byImport("clamp, number", "@x/ord")}
      try { clamp(1, 2, 0, number); } catch (error) { console.log(error.stack); }`;
    writeFileSync(join(folder, "main.mjs"), program);
    const stack = run(folder, process.execPath, "--enable-source-maps", "main.mjs");
    expect(stack).toMatch(/src\/.*predicates\.ts:\d+/);
  });

  test("all of them work by import and by require, with types, and the two builds mix", () => {
    const folder = projectWith("all", ...published.map(tarballOf), ...PEERS);
    expectToWork(folder, "@x/");

    const mixed = `
      import { createRequire } from "node:module";
      import plugin from "@x/eslint-plugin";
      import chains from "@x/unplugin";
      import * as esm from "@x/ord";
      const require = createRequire(import.meta.url);
      const cjs = require("@x/ord");
      let reads = 0;
      const ord = esm.withInfinity(esm.contramap(esm.number, (n) => (reads++, n)));
      const values = Array.from({ length: 1000 }, (_, i) => (i * 7) % 1000);
      const sorted = cjs.sort([cjs.TOP, ...values], ord);
      let error;
      try { cjs.sort([1, "2"], ord); } catch (caught) { error = caught; }
      console.log([
        cjs.sort !== esm.sort,
        sorted.every((value, i) => value === (i < 1000 ? i : esm.TOP)),
        reads < 1100,
        error instanceof cjs.CannotCompareError && error instanceof esm.CannotCompareError,
        plugin.configs.recommended.name === require("@x/eslint-plugin").configs.recommended.name,
        chains.rollup().name === require("@x/unplugin").rollup().name,
      ].join());`;
    expect(runFile(folder, "mixed.mjs", mixed)).toBe("true,true,true,true,true,true");
  });

  test("the docs name tarballs that exist, and never a package on the registry", () => {
    const docs = filesUnder(root)
      .filter((path) => path.endsWith(".md"))
      .map((path) => readFileSync(path, "utf8"))
      .join("\n");
    const named = docs.match(/x-[a-z-]+-\d[\d.]*\.tgz/g);
    expect(named.filter((name) => !existsSync(join(root, "tarballs", name)))).toEqual([]);
    // Our own .npmrc is for this repository, and some runtimes reject such a line.
    expect(docs).not.toContain("@x:registry");
    expect(docs).not.toMatch(/(npm|pnpm|yarn|bun) (install|i|add|dlx) [^\n`]*@x\//);
  });
});

/** A git repository of the files as they are now, committed or not. */
function snapshot(name) {
  const folder = join(scratch, name);
  for (const path of run(
    root,
    "git",
    "ls-files",
    "--cached",
    "--others",
    "--exclude-standard",
  ).split("\n")) {
    if (existsSync(join(root, path))) cpSync(join(root, path), join(folder, path));
  }
  run(folder, "git", "init", "--initial-branch=main");
  run(folder, "git", "add", ".");
  run(
    folder,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "-m",
    "Snapshot",
  );
  return folder;
}

test("the root installs from a git URL as @x/all", { timeout: SLOW }, () => {
  const folder = projectWith("git", `git+${pathToFileURL(snapshot("source"))}`);
  const sorting = `${byImport("natural, sort", "@x/all/ord")} console.log(sort(["v10", "v9"], natural).join());`;
  expect(runFile(folder, "sort.mjs", sorting)).toBe("v9,v10");
  expect(PEERS.filter((peer) => existsSync(join(folder, "node_modules", peer)))).toEqual([]);

  run(folder, "npm", "install", "--prefer-offline", ...PEERS);
  expectToWork(folder, "@x/all/");
});

test("the release script sets one version on every package, the root and the docs", () => {
  const folder = snapshot("release");
  for (const name of readdirSync(join(folder, ".changeset"))) {
    if (name.endsWith(".md")) rmSync(join(folder, ".changeset", name));
  }
  const bump = () => run(folder, process.execPath, join(checksFolder, "release/version.js"));
  expect(bump).toThrow("there is no changeset");

  const before = manifestOf(folder).version;
  const after = `${Number(before.split(".")[0]) + 1}.0.0`;
  writeFileSync(
    join(folder, ".changeset/change.md"),
    '---\n"@x/interval": major\n---\n\nA change.\n',
  );
  bump();
  const folders = [folder, ...published.map((name) => join(folder, "packages", name))];
  expect(folders.map((each) => manifestOf(each).version)).toEqual(folders.map(() => after));
  const pages = filesUnder(folder).filter((path) => path.endsWith(".md"));
  const named = pages.flatMap((path) => readFileSync(path, "utf8").match(/[\d.]+\.tgz/g) ?? []);
  expect(new Set(named)).toEqual(new Set([`${after}.tgz`]));
});
