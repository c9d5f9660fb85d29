// Binary search.

export { bisect } from "./bisect.js";
