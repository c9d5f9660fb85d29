/** Where `compile` leaves its sort on a `compare` function, for `sort` to find. */
export const GENERATED_SORT: unique symbol = /* @__PURE__ */ Symbol.for("@x/ord/generated-sort@1");

/** A new array of two or more values in order, or `undefined` if the engine would do better. */
export type GeneratedSort = <A>(values: readonly A[]) => A[] | undefined;
