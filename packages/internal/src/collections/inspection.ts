// Exposes a collection's contents to `deep` and to `console.log`. The properties are defined on
// each instance, because bundlers cannot tree-shake a class with computed member names.
import { KIND } from "../kinds/kind-of.js";

const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/**
 * Makes `deep` and Node's `console.log` treat a collection as the Set or Map that `copy` returns.
 */
export function defineCollectionKind(
  target: object,
  kind: "Set" | "Map",
  copy: () => unknown,
): void {
  Object.defineProperty(target, KIND, { value: kind });
  Object.defineProperty(target, INSPECT, { value: copy });
}

/** Exposes a list's values as an enumerable field, for `deep`, JSON and `console.log`. */
export function defineValuesField(target: Iterable<unknown>): void {
  Object.defineProperty(target, "values", { enumerable: true, get: valuesOf });
  Object.defineProperty(target, INSPECT, { value: valuesOf });
}

function valuesOf(this: Iterable<unknown>): unknown[] {
  return [...this];
}
