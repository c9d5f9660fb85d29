/**
 * Equality by value for TypeScript: deep equality, diffs, and maps and sets that use it.
 *
 * @module eq
 */
export { all, contramap, lazy, nullable } from "./combinators.js";
export { deep, deepWith } from "./deep/deep.js";
export { ignoreFields, ignoreUndefined, symbolKeys } from "./deep/field-rules.js";
export { matchBy } from "./deep/match-by.js";
export { ownEquals, pair, when, type Rule } from "./deep/rules.js";
export { view, type View } from "./deep/view.js";
export { diff, type Difference } from "./diff/diff.js";
export { fromEquals, type Eq } from "./eq.js";
export { equals, notEquals } from "./equals.js";
export { HashMap } from "./hash-map.js";
export { HashSet } from "./hash-set.js";
export { bigint, boolean, date, ignored, number, strict, string } from "./instances.js";
export { difference, group, includes, intersection, union, uniq } from "./lists.js";
export { pairUp, type Pairing } from "./pair-up.js";
export { share } from "./share/share.js";
export { struct, type StructOptions } from "./struct.js";
export { array, record, tagged, tuple } from "./structures.js";
export { map, set, unordered } from "./unordered.js";
