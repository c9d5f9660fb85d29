// The hook through which `sort` finds the code that `compile` generated.

/** The property of a `compare` function that holds its generated sort. */
export const GENERATED_SORT: unique symbol = /* @__PURE__ */ Symbol.for("@x/ord/generated-sort@1");

/**
 * Sorts two or more values into a new array, or returns `undefined` if the engine would be faster.
 */
export type GeneratedSort = <A>(values: readonly A[]) => A[] | undefined;
