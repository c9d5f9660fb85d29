import { UnpluginInstance } from "unplugin";
interface PluginOptions {
  readonly exclude?: string | RegExp | (string | RegExp)[] | undefined;
}
type Bundlers = Pick<
  UnpluginInstance<PluginOptions | undefined, false>,
  "vite" | "rollup" | "esbuild" | "webpack"
>;
declare const vite: Bundlers["vite"];
declare const rollup: Bundlers["rollup"];
declare const esbuild: Bundlers["esbuild"];
declare const webpack: Bundlers["webpack"];
declare const plugin: Bundlers;
export { type PluginOptions, plugin as default, esbuild, rollup, vite, webpack };
