// An option of `intervals` that only our own packages pass.

/** The key of a function that returns the form in which a domain stores an endpoint. */
export const CANONICAL: unique symbol = /* @__PURE__ */ Symbol.for("@x/interval/canonical@1");

export interface WithCanonical<A> {
  readonly [CANONICAL]?: (value: A) => A;
}
