// Lets an immutable class survive `cloneDeep`, which copies enumerable fields and no private ones.

/** The key of the enumerable field that holds a handle. JSON and `structuredClone` skip a symbol. */
export const HANDLE: unique symbol = /* @__PURE__ */ Symbol("handle");

/** Holds what an instance needs besides its contents, such as its order. */
export interface Handle<T> {
  readonly get: () => T;
}

/**
 * A copy must keep its handle, and an assertion must find any two handles equal. lodash and es-toolkit
 * do both for one tag only: they keep an object that is tagged as an error, and compare it by its name
 * and message. Other libraries see an object with no fields.
 */
const PROTOTYPE: object = /* @__PURE__ */ Object.defineProperty({}, Symbol.toStringTag, {
  value: "Error",
});

export function handleOf<T>(value: T): Handle<T> {
  // Valtio's deepClone copies every own property, but keeps a function.
  return Object.create(PROTOTYPE, { get: { value: () => value } }) as Handle<T>;
}
