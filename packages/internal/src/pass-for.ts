import { KIND } from "@x/internal";

/**
 * Makes `deep` and Node's `console.log` take a collection for the Set or Map that `copy` gives.
 * Members with computed names would do the same, but bundlers keep such a class even when unused.
 */
export function passFor(target: object, kind: "Set" | "Map", copy: () => unknown): void {
  Object.defineProperty(target, KIND, { value: kind });
  Object.defineProperty(target, Symbol.for("nodejs.util.inspect.custom"), { value: copy });
}
