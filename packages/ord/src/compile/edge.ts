// The entry under the `edge-light` export condition, whose builds refuse code that generates code.
export { uncompiled as compile } from "./uncompiled.js";
