// The parser of comparison chains, shared by the runtime, the lint rules and the build plugin.
export { parse as parseChain, type Expression, type Link } from "./parse.js";
export { sourceOf } from "./source.js";
export { parseTemplate, type ParseFailure } from "./template.js";
export { EQUAL, GREATER, LESS, type Operand } from "./tokens.js";
