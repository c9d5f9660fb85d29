// Detects functions that the runtime implements natively.

/** The source text of a native function. That of a proxy or a bound function has no name. */
const NATIVE_SOURCE = /^function [\w ]+\(\) \{\s*\[native code]\s*}$/;

/** Returns whether a value is a native function. */
export function isNative(value: unknown): value is { readonly name: string } {
  // Fake timers override their Date's own toString to make it look native.
  return typeof value === "function" && NATIVE_SOURCE.test(Function.prototype.toString.call(value));
}
