// Members with computed names would do all this, but bundlers keep such a class even when unused.
import { KIND } from "./kinds/kind-of.js";

const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** Makes `deep` and Node's `console.log` take a collection for the Set or Map that `copy` gives. */
export function passFor(target: object, kind: "Set" | "Map", copy: () => unknown): void {
  Object.defineProperty(target, KIND, { value: kind });
  Object.defineProperty(target, INSPECT, { value: copy });
}

/** Gives a list its values as a field, which `deep` and JSON can see, and prints it as those. */
export function showValues(target: Iterable<unknown>): void {
  Object.defineProperty(target, "values", { enumerable: true, get: valuesOf });
  Object.defineProperty(target, INSPECT, { value: valuesOf });
}

function valuesOf(this: Iterable<unknown>): unknown[] {
  return [...this];
}
