// Support for the collection classes, and a map keyed by pairs.

export { defineCollectionKind, defineValuesField } from "./inspection.js";
export { PairMap } from "./pair-map.js";
