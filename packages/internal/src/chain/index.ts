// The grammar of chains. It is an entry of its own, so that it shares no chunk with other code.
export { parse as parseChain, type Expression } from "./parse.js";
export { indexInFile, sourceOf } from "./source.js";
export { EQUAL, GREATER, LESS, type Operand } from "./tokens.js";
