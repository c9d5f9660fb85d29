// The bundler plugin, for Vite, Rollup, esbuild and webpack.

import { checkOptions } from "@x/internal/arguments";
import { createUnplugin, type UnpluginInstance } from "unplugin";
import { isInstalled } from "./installed.js";
import { rewrite } from "./rewrite.js";

/** The options of the plugin, for any bundler. */
export interface PluginOptions {
  /** Files whose chains are not rewritten: a glob, a regular expression, or an array of those. */
  readonly exclude?: string | RegExp | (string | RegExp)[] | undefined;
}

type Bundlers = Pick<
  UnpluginInstance<PluginOptions | undefined, false>,
  "vite" | "rollup" | "esbuild" | "webpack"
>;

const SCRIPTS = /\.[cm]?[jt]sx?(\?.*)?$/;

/** Also matches the script extracted from a component, but not its styles or its template. */
const COMPONENTS = /\.(vue|svelte)(\?vue&type=script.*)?$/;

/** The module that rewritten code imports, by the package that provides it. */
const RUNTIMES = {
  "@x/compare-chain": "@x/compare-chain/runtime",
  "@x/all": "@x/all/compare-chain/runtime",
};

const instance: Bundlers = createUnplugin<PluginOptions | undefined, false>(
  (options = {}, { framework }) => {
    checkOptions("@x/unplugin", options, ["exclude"]);
    // In esbuild only one plugin can load a file, and a component needs its own.
    const include = framework === "esbuild" ? SCRIPTS : [SCRIPTS, COMPONENTS];
    return {
      name: "@x/unplugin",
      // Runs before types are stripped, so that an error's line and column are those of the source.
      enforce: "pre",
      transform: {
        filter: {
          id: { include, exclude: options.exclude ?? [] },
          code: /@x\/(all\/)?compare-chain/,
        },
        handler: rewrite,
      },
      // Guessing from the extension would override the build's own `loader`.
      esbuild: { loader: "default" },
      vite: {
        // Vite's dependency scan sees only the source. Finding the runtime later would reload the
        // page.
        config({ root = "." }) {
          const runtimes = Object.entries(RUNTIMES).filter(([name]) => isInstalled(name, root));
          return { optimizeDeps: { include: runtimes.map(([, runtime]) => runtime) } };
        },
      },
    };
  },
);

/** Creates the plugin for Vite. */
export const vite: Bundlers["vite"] = instance.vite;
/** Creates the plugin for Rollup. */
export const rollup: Bundlers["rollup"] = instance.rollup;
/** Creates the plugin for esbuild. */
export const esbuild: Bundlers["esbuild"] = instance.esbuild;
/** Creates the plugin for webpack. */
export const webpack: Bundlers["webpack"] = instance.webpack;

/** The plugin for each bundler. */
export const plugin: Bundlers = { vite, rollup, esbuild, webpack };
