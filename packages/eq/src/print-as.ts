/**
 * Makes Node's `console.log` print `target` as what `view` gives. A method with a computed name
 * would do the same, but bundlers keep such a class even when it is unused.
 */
export function printAs(target: object, view: () => unknown): void {
  Object.defineProperty(target, Symbol.for("nodejs.util.inspect.custom"), { value: view });
}
