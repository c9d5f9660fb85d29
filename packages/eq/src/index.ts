/**
 * Equality by value for TypeScript: deep equality, diffs, and maps and sets that use it.
 *
 * @module eq
 */
export { all, contramap, lazy, nullable } from "./instances/combinators.js";
export { deep, deepWith } from "./deep/deep.js";
export { ignoreFields, ignoreUndefined, symbolKeys } from "./deep/field-rules.js";
export { matchBy } from "./deep/match-by.js";
export { ownEquals, pair, when, type Rule } from "./deep/rules.js";
export { view, type View } from "./deep/view.js";
export { diff, type Difference } from "./changes/diff.js";
export { fromEquals, type Eq } from "./eq.js";
export { equals, notEquals } from "./traversal/equals.js";
export { HashMap } from "./collections/hash-map.js";
export { HashSet } from "./collections/hash-set.js";
export { bigint, boolean, date, ignored, number, strict, string } from "./instances/primitives.js";
export { difference, group, includes, intersection, union, uniq } from "./lists/lists.js";
export { by, groupBy } from "./lists/by-key.js";
export { pairUp, type Pairing } from "./lists/pair-up.js";
export { share } from "./changes/share.js";
export { struct, type StructOptions } from "./instances/struct.js";
export { array, record, tagged, tuple } from "./instances/structures.js";
export { map, set, unordered } from "./instances/unordered.js";
