// Argument validation. Each check throws an error that starts with the name of the public function.

import { hasField, isAsyncIterable, isObject, isRecord } from "../values/type-guards.js";
import { show } from "../errors/show.js";

/** Rejects values that `Array.from` would silently treat as empty, such as a number or a record. */
export function checkIterable<A>(caller: string, values: Iterable<A>): Iterable<A> {
  if ((values as Partial<Iterable<A>> | undefined)?.[Symbol.iterator]) return values;
  const fix = isAsync(values)
    ? "it is async, so await its values first"
    : "pass the values in an array";
  throw new TypeError(`${caller}: expected an array or other iterable (${show(values)}); ${fix}`);
}

function isAsync(value: unknown): boolean {
  return isAsyncIterable(value) || (isObject(value) && typeof value.then === "function");
}

/**
 * Returns whether a value is an array of any realm, but not of a subclass. On a subclass, methods
 * such as `slice` and `map` would call the user's constructor.
 */
export function isPlainArray<A>(values: Iterable<A>): values is A[] {
  return Array.isArray(values) && Array.isArray(Object.getPrototypeOf(values));
}

/** Returns the values as an array. A plain array is not copied, so callers must not mutate it. */
export function toArray<A>(caller: string, values: Iterable<A>): readonly A[] {
  return isPlainArray(values) ? values : [...checkIterable(caller, values)];
}

/** Rejects a non-function when it is passed, rather than when it is first called. */
export function checkFunction(caller: string, value: unknown): void {
  if (typeof value !== "function") {
    throw new TypeError(
      `${caller}: expected a function (${show(value)}); pass the function without calling it, and check the argument order`,
    );
  }
}

/** Rejects anything but the four pairs of brackets. */
export function checkBounds(caller: string, bounds: unknown): void {
  if (bounds !== "[]" && bounds !== "[)" && bounds !== "(]" && bounds !== "()") {
    throw new RangeError(`${caller}: bounds must be "[]", "[)", "(]" or "()" (${show(bounds)})`);
  }
}

/** Rejects a value with no `compare` method, such as a bare comparator function. */
export function checkOrder(caller: string, ord: unknown): void {
  if (typeof (ord as { compare?: unknown } | undefined)?.compare !== "function") {
    throw new TypeError(
      `${caller}: expected an order (${show(ord)}); pass an Ord instance, or wrap a comparator in fromCompare`,
    );
  }
}

/** Rejects a misspelt option, which would otherwise be silently ignored. */
export function checkOptions(caller: string, options: unknown, names: readonly string[]): void {
  if (!isRecord(options)) {
    const fix = `pass { ${names.join(", ")} }`;
    throw new TypeError(`${caller}: expected an options object (${show(options)}); ${fix}`);
  }
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(`${caller}: unknown option (${show(unknown)}); use ${names.join(", ")}`);
  }
}

/** Returns the `[name, instance]` entries that describe a struct's fields or a union's variants. */
export function entriesOf<Instance>(caller: string, instances: unknown): [string, Instance][] {
  if (isRecord(instances)) {
    return Object.keys(instances).map((name) => [name, instances[name] as Instance]);
  }
  throw new TypeError(
    `${caller}: expected an object of instances by name (${show(instances)}); pass one such as { id: number }`,
  );
}

/** The same as `entriesOf`, followed by the entries whose keys are symbols. */
export function fieldsOf<Instance>(
  caller: string,
  instances: unknown,
): [string | symbol, Instance][] {
  const fields: [string | symbol, Instance][] = entriesOf(caller, instances);
  for (const symbol of Object.getOwnPropertySymbols(instances)) {
    if (hasField(instances as object, symbol)) {
      fields.push([symbol, Reflect.get(instances as object, symbol) as Instance]);
    }
  }
  return fields;
}

/** Rejects a class passed instead of a type guard: `Date(value)` is always truthy. */
export function checkGuard(caller: string, guard: (value: unknown) => boolean): void {
  checkFunction(caller, guard);
  const hasMethods = Object.getOwnPropertyNames(guard.prototype ?? {}).length > 1;
  if (hasMethods || /^class[\s{]/.test(Function.prototype.toString.call(guard))) {
    const fix = "pass a function such as (value) => value instanceof YourClass";
    throw new TypeError(`${caller}: expected a guard, not a class (${show(guard.name)}); ${fix}`);
  }
}
