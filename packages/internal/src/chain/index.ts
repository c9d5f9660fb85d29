// The grammar of chains. It is an entry of its own, so that it shares no chunk with other code.
export { parse as parseChain, type Expression, type Link } from "./parse.js";
export { sourceOf } from "./source.js";
export { parseTemplate, type Fault } from "./template.js";
export { EQUAL, GREATER, LESS, type Operand } from "./tokens.js";
