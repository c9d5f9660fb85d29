// The entry point for the `edge-light` export condition, whose bundlers reject code generation.
export { uncompiled as compile } from "./uncompiled.js";
