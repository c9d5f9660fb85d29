// Keys as `sortBy` and `groupBy` take them: a field name, a dotted path or a function of the row.

export { keyReader, pathOfKey } from "./key-reader.js";
