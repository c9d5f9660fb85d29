import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import vue from "@vitejs/plugin-vue";
import { build, createServer } from "vite";
import { afterAll, describe, expect, test, vi } from "vitest";
import { VueLoaderPlugin } from "vue-loader";
import webpack from "webpack";
import plugin from "./index.js";

// Within the package, so that the bundlers find its dependencies.
const generated = resolve(import.meta.dirname, "../.generated");
mkdirSync(generated, { recursive: true });
const folder = mkdtempSync(join(generated, "components-"));
afterAll(() => rmSync(folder, { recursive: true }));

// In development, Vue keeps every import of a script, for its tools to show.
vi.stubEnv("NODE_ENV", "production");
afterAll(() => vi.unstubAllEnvs());

const MAINS = {
  vue: `import { createSSRApp } from "vue";
    import { renderToString } from "vue/server-renderer";
    import App from "./App.vue";
    renderToString(createSSRApp(App)).then(console.log);`,
  svelte: `import { render } from "svelte/server";
    import App from "./App.svelte";
    console.log(render(App).body);`,
};

const inVite = (framework) => (ssr, outDir) =>
  build({
    configFile: false,
    logLevel: "silent",
    plugins: [framework(), plugin.vite()],
    ssr: { noExternal: [/@x/] },
    build: { ssr, outDir, rollupOptions: { output: { entryFileNames: "out.mjs" } } },
  });

const inWebpack = (entry, path) =>
  new Promise((done, fail) => {
    const config = {
      mode: "production",
      context: folder,
      entry,
      output: { path, filename: "out.mjs" },
      optimization: { minimize: false },
      module: { rules: [{ test: /\.vue$/, loader: "vue-loader" }] },
      plugins: [new VueLoaderPlugin(), plugin.webpack()],
    };
    webpack(config, (error, stats) =>
      error || stats.hasErrors() ? fail(error ?? new Error(stats.toString("errors-only"))) : done(),
    );
  });

async function built(bundle, extension, component) {
  const from = mkdtempSync(join(folder, "case-"));
  writeFileSync(join(from, "main.js"), MAINS[extension]);
  writeFileSync(join(from, `App.${extension}`), component);
  await bundle(join(from, "main.js"), join(from, "out"));
  const file = join(from, "out/out.mjs");
  return {
    html: execFileSync(process.execPath, [file], { encoding: "utf8" }).replace(
      /<!--.*?-->|\n/g,
      "",
    ),
    hasParser: readFileSync(file, "utf8").includes("is not an operator"),
  };
}

const script = (operator) => `
import { chain } from "@x/compare-chain";
import { natural } from "@x/ord";
const versions = chain(natural);
const isOlder = versions\`\${"1.9"} ${operator} \${"1.10"}\`;
`;
const inMarkup = (operator) => `versions\`\${'9'} ${operator} \${'10'}\``;

const vueOf =
  (attributes) =>
  (operator, shown = "isOlder") =>
    `<template>\n<p>{{ ${shown} }}</p>\n</template>\n<script setup${attributes}>${script(operator)}</script>`;
const svelteOf =
  (attributes) =>
  (operator, shown = "isOlder") =>
    `<!-- <script> -->\n<p>{${shown}}</p>\n\n<script${attributes}>${script(operator)}</script>`;

describe.each([
  ["Vue under Vite", inVite(vue), "vue", vueOf("")],
  [
    "Vue with types under Vite",
    inVite(vue),
    "vue",
    vueOf(' lang="ts" generic="T extends Array<string>"'),
  ],
  ["Vue under webpack", inWebpack, "vue", vueOf("")],
  ["Svelte under Vite", inVite(svelte), "svelte", svelteOf("")],
  ["Svelte with types under Vite", inVite(svelte), "svelte", svelteOf(' lang="ts"')],
])("%s", (_, bundle, extension, component) => {
  test("a chain in the script is rewritten", async () => {
    expect(await built(bundle, extension, component("<"))).toEqual({
      html: "<p>true</p>",
      hasParser: false,
    });
  });

  test("a tag that the markup uses too stays a tag", async () => {
    expect((await built(bundle, extension, component("<", inMarkup("!=")))).html).toBe(
      "<p>true</p>",
    );
  });

  test("a bad chain fails the build at its own line", async () => {
    await expect(built(bundle, extension, component("=<"))).rejects.toThrow(
      `App.${extension}:8:35: chain: "=<"`,
    );
    await expect(built(bundle, extension, component("<", inMarkup("=!")))).rejects.toThrow(
      `App.${extension}:2:`,
    );
  });
});

test("two script blocks each get their own helpers", async () => {
  const first = `import { compare } from "@x/compare-chain"; const a = compare\`1 < 2\``;
  const second = "const b = compare`2 < 1`";
  const props = "defineProps({ c: { default: compare`3 < 4` } });";
  const inVue = `<script>${first}</script><script setup>${props}${second}</script><template><p>{{ a }} {{ b }} {{ c }}</p></template>`;
  const inSvelte = `<script module>${first}</script><script>${second}</script><p>{a} {b}</p>`;
  expect((await built(inVite(vue), "vue", inVue)).html).toBe("<p>true false true</p>");
  expect((await built(inVite(svelte), "svelte", inSvelte)).html).toBe("<p>true false</p>");
});

test("a cold start of Vite's dev server has the runtime ready, and so does not reload", async () => {
  const root = mkdtempSync(join(folder, "dev-"));
  for (const name of ["eq", "ord", "compare-chain"]) {
    for (const part of ["dist", "package.json"]) {
      cpSync(
        resolve(import.meta.dirname, "../..", name, part),
        join(root, "node_modules/@x", name, part),
        { recursive: true },
      );
    }
  }
  writeFileSync(join(root, "package.json"), "{}");
  writeFileSync(join(root, "index.html"), '<script type="module" src="/main.js"></script>');
  writeFileSync(join(root, "main.js"), script("<"));
  const options = { root, configFile: false, logLevel: "silent", plugins: [plugin.vite()] };
  const server = await createServer({ ...options, server: { middlewareMode: true, ws: false } });
  try {
    const { depsOptimizer } = server.environments.client;
    await depsOptimizer.scanProcessing;
    const { optimized, discovered } = depsOptimizer.metadata;
    expect(Object.keys({ ...optimized, ...discovered })).toContain("@x/compare-chain/runtime");
  } finally {
    await server.close();
  }
});
