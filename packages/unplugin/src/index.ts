/**
 * Rewrites comparison chains into plain calls at build time.
 *
 * @module unplugin
 */
export { esbuild, plugin as default, rollup, vite, webpack, type PluginOptions } from "./plugin.js";
