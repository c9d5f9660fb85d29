/**
 * Generated code for an order, where the runtime allows it.
 *
 * @module ord/compile
 */
export { compile } from "./compile.js";
