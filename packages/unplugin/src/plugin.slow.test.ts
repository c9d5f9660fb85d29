import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build as esbuild } from "esbuild";
import { rollup } from "rollup";
import { build as vite } from "vite";
import { afterAll, describe, expect, test } from "vitest";
import webpack from "webpack";
import plugin from "./index.js";

// Within the package, so that the bundlers find its dependencies.
const generated = resolve(import.meta.dirname, "../.generated");
mkdirSync(generated, { recursive: true });
const folder = mkdtempSync(join(generated, "build-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Rollup alone finds no packages. */
const packages = {
  name: "packages",
  resolveId(id) {
    const [, name, subpath = "index"] = /^@x\/([^/]+)(?:\/(.+))?$/.exec(id) ?? [];
    return (
      name && {
        id: resolve(import.meta.dirname, `../../${name}/dist/${subpath}.js`),
        moduleSideEffects: false,
      }
    );
  },
};

/** Each bundles `input` into `out.mjs` in `to`. */
const BUNDLERS = {
  esbuild: (input, to, options) =>
    esbuild({
      entryPoints: [input],
      bundle: true,
      format: "esm",
      outfile: join(to, "out.mjs"),
      logLevel: "silent",
      plugins: [plugin.esbuild(options)],
    }),
  rollup: async (input, to, options) =>
    (await rollup({ input, plugins: [plugin.rollup(options), packages] })).write({
      file: join(to, "out.mjs"),
    }),
  vite: (entry, outDir, options) =>
    vite({
      configFile: false,
      logLevel: "silent",
      plugins: [plugin.vite(options)],
      build: { outDir, lib: { entry, formats: ["es"], fileName: () => "out.mjs" } },
    }),
  webpack: (entry, path, options) =>
    new Promise((done, fail) =>
      webpack(
        {
          mode: "production",
          entry,
          output: { path, filename: "out.mjs" },
          optimization: { minimize: false },
          plugins: [plugin.webpack(options)],
        },
        (error, stats) =>
          error || stats.hasErrors()
            ? fail(error ?? new Error(stats.toString("errors-only")))
            : done(),
      ),
    ),
};

const program = (operator) => `import { chain, compare } from "@x/compare-chain";
import { natural } from "@x/ord";
const versions = chain(natural);
console.log([versions\`\${"1.9"} ${operator} \${"1.10"}\`, compare\`0 < \${5} < 3\`].join());`;

describe.each(Object.entries(BUNDLERS))("%s", { timeout: 60_000 }, (_, bundle) => {
  async function built(source, options) {
    const from = mkdtempSync(join(folder, "case-"));
    writeFileSync(join(from, "main.js"), source);
    await bundle(join(from, "main.js"), join(from, "out"), options);
    const file = join(from, "out/out.mjs");
    return {
      output: execFileSync(process.execPath, [file], { encoding: "utf8" }).trim(),
      hasParser: readFileSync(file, "utf8").includes("is not an operator"),
    };
  }

  test("the bundle runs, and has the parser only if a file was excluded", async () => {
    expect(await built(program("<"))).toEqual({ output: "true,false", hasParser: false });
    expect(await built(program("<"), { exclude: /main/ })).toEqual({
      output: "true,false",
      hasParser: true,
    });
  });

  test("a bad chain fails the build", async () => {
    await expect(built(program("=<"))).rejects.toThrow(
      'main.js:4:32: chain: "=<" is not an operator',
    );
  });
});

test("esbuild's own loader for a file is kept", async () => {
  const input = join(folder, "view.js");
  writeFileSync(input, `${program("<")}\nexport const view = () => <p>{compare\`1 < 2\`}</p>;`);
  const options = { loader: { ".js": "jsx" }, write: false, plugins: [plugin.esbuild()] };
  const { outputFiles } = await esbuild({ entryPoints: [input], ...options });
  expect(outputFiles[0].text).toMatch(/createElement\("p", null, x\$chain2\(/);
});
