// Hash functions for primitives.

export { hashBigint, hashNumber, hashString, mix } from "./hash.js";
