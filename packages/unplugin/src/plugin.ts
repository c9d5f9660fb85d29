import { checkOptions } from "@x/internal";
import { createUnplugin, type UnpluginInstance } from "unplugin";
import { rewrite } from "./rewrite.js";

/** The options of the plugin, for any bundler. */
export interface PluginOptions {
  /** Files whose chains are left to run time: a glob, a regular expression, or a list of those. */
  readonly exclude?: string | RegExp | (string | RegExp)[] | undefined;
}

type Bundlers = Pick<
  UnpluginInstance<PluginOptions | undefined, false>,
  "vite" | "rollup" | "esbuild" | "webpack"
>;

const instance: Bundlers = createUnplugin<PluginOptions | undefined, false>((options = {}) => {
  checkOptions("@x/unplugin", options, ["exclude"]);
  return {
    name: "@x/unplugin",
    // Before types are stripped, so that an error's line and column are those of the source.
    enforce: "pre",
    transform: {
      filter: {
        id: { include: /\.[cm]?[jt]sx?(\?.*)?$/, exclude: options.exclude ?? [] },
        code: /@x\/(all\/)?compare-chain/,
      },
      handler: rewrite,
    },
  };
});

/** Makes the plugin for Vite. */
export const vite: Bundlers["vite"] = instance.vite;
/** Makes the plugin for Rollup. */
export const rollup: Bundlers["rollup"] = instance.rollup;
/** Makes the plugin for esbuild. */
export const esbuild: Bundlers["esbuild"] = instance.esbuild;
/** Makes the plugin for webpack. */
export const webpack: Bundlers["webpack"] = instance.webpack;

/** The plugin for each bundler. */
export const plugin: Bundlers = { vite, rollup, esbuild, webpack };
