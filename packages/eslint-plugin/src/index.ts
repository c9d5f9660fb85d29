/**
 * ESLint rules that find wrong comparisons before they run.
 *
 * @module eslint-plugin
 */
export { configs, plugin as default, meta, rules } from "./plugin.js";
