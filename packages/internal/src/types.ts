/** The objects that have the fields of `A`. One that may be `undefined` may also be left out. */
export type Fields<A> = { readonly [K in keyof A]?: A[K] } & {
  readonly [K in keyof A as undefined extends A[K] ? never : K]: A[K];
};

/** The union of the `Variants`, each marked with its name in the field `Tag`. */
export type Tagged<Tag extends string, Variants> = {
  [K in keyof Variants]: Readonly<Record<Tag, K>> & Variants[K];
}[keyof Variants];
