export { configs, plugin as default, meta, rules } from "./plugin.js";
