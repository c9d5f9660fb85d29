import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { transformerTwoslash } from "@shikijs/vitepress-twoslash";
import { defineConfig } from "vitepress";
import packages from "../packages.json";
import { linkNames } from "./link-names.js";

const pagesIn = (folder: string): { text: string; link: string }[] =>
  packages.map((name) => ({ text: `@x/${name}`, link: `/${folder}/${name}` }));

const recipesFolder = new URL("../recipes/", import.meta.url);
const recipes = readdirSync(recipesFolder)
  .filter((name) => name !== "index.md")
  .map((name) => ({
    text: /^# (.*)/m.exec(readFileSync(new URL(name, recipesFolder), "utf8"))![1]!,
    link: `/recipes/${name.replace(".md", "")}`,
  }));

export default defineConfig({
  title: "@x",
  description: "Lawful equality, ordering and intervals for TypeScript",
  cleanUrls: true,
  head: [["link", { rel: "icon", href: "/icon.svg" }]],
  markdown: {
    config: linkNames,
    // The comments of the default dark theme have too little contrast, and results are comments.
    theme: { light: "github-light-high-contrast", dark: "github-dark-default" },
    // Module resolution as in Node, which is how the tests compile these examples.
    codeTransformers: [
      transformerTwoslash({
        twoslashOptions: { compilerOptions: { module: 199, moduleResolution: 99 } },
      }) as never,
    ],
  },
  vite: {
    // vega-datasets does not export its files.
    resolve: {
      alias: {
        "#datasets": fileURLToPath(new URL("../node_modules/vega-datasets/data", import.meta.url)),
      },
    },
    build: { target: "es2022", chunkSizeWarningLimit: 1000 },
  },
  themeConfig: {
    search: {
      provider: "local",
      options: {
        miniSearch: {
          searchOptions: {
            // A task's answer comes before the reference entries that mention its words.
            boostDocument: (id) => (String(id).includes("/common-tasks#") ? 4 : 1),
          },
        },
      },
    },
    nav: [
      { text: "Guide", link: "/guide/getting-started" },
      { text: "Application state", link: "/guide/application-state" },
      { text: "Playground", link: "/playground" },
      { text: "API", link: "/api/" },
    ],
    outline: [2, 3],
    sidebar: [
      {
        items: [
          { text: "Getting started", link: "/guide/getting-started" },
          { text: "Common tasks", link: "/guide/common-tasks" },
          { text: "Application state", link: "/guide/application-state" },
          { text: "Playground", link: "/playground" },
          { text: "Recipes", link: "/recipes/" },
          { text: "Laws and edge rules", link: "/rules" },
          { text: "In other libraries", link: "/other-libraries" },
          { text: "Coming from…", link: "/coming-from" },
          { text: "Benchmarks", link: "/benchmarks" },
          { text: "Architecture", link: "/architecture" },
        ],
      },
      { text: "Guides", items: pagesIn("guide") },
      { text: "Recipes", collapsed: true, items: recipes },
      { text: "API reference", link: "/api/", collapsed: true, items: pagesIn("api") },
    ],
  },
});
