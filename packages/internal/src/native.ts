/** The source that a runtime shows for a function of its own. That of a proxy has no name. */
const NATIVE_SOURCE = /^function [\w ]+\(\) \{\s*\[native code]\s*}$/;

/** Whether a value is a function that the runtime implements itself. */
export function isNative(value: unknown): value is { readonly name: string } {
  // Not the function's own toString, with which fake timers pass their Date off as the real one.
  return typeof value === "function" && NATIVE_SOURCE.test(Function.prototype.toString.call(value));
}
