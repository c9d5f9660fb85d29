import { show } from "./show.js";

/** Refuses what `Array.from` would quietly read as no values, such as a number or a record. */
export function checkIterable<A>(caller: string, values: Iterable<A>): Iterable<A> {
  if ((values as Partial<Iterable<A>> | undefined)?.[Symbol.iterator]) return values;
  throw new TypeError(`${caller}: expected an array or other iterable (${show(values)})`);
}

/** The values as an array, which is the caller's own when it already was one: never change it. */
export function listOf<A>(caller: string, values: Iterable<A>): readonly A[] {
  return Array.isArray(values) ? (values as A[]) : [...checkIterable(caller, values)];
}

/** Refuses a non-function where it is passed, rather than where it is first called. */
export function checkFunction(caller: string, value: unknown): void {
  if (typeof value !== "function") {
    throw new TypeError(`${caller}: expected a function (${show(value)})`);
  }
}

/** Refuses anything but the four pairs of brackets. */
export function checkBounds(caller: string, bounds: unknown): void {
  if (bounds !== "[]" && bounds !== "[)" && bounds !== "(]" && bounds !== "()") {
    throw new RangeError(`${caller}: bounds must be "[]", "[)", "(]" or "()" (${show(bounds)})`);
  }
}

/** Refuses what has no `compare`, such as a bare comparator function. */
export function checkOrder(caller: string, ord: unknown): void {
  if (typeof (ord as { compare?: unknown } | undefined)?.compare !== "function") {
    throw new TypeError(`${caller}: expected an order (${show(ord)}); use fromCompare`);
  }
}
