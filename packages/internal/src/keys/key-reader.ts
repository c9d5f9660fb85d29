// Reads a key from a row.

import { show } from "../errors/show.js";
import type { Read } from "../plan/key-type.js";
import { isObject } from "../values/type-guards.js";

type Fields = Record<string, unknown>;

/** Throws the caller's own error for a path that goes through a primitive. */
type Reject = (problem: string, value: unknown) => never;

/** Returns the steps of a key's path. A function is one step, which has no name. */
export function pathOfKey(key: unknown): unknown[] {
  return typeof key === "string" ? key.split(".") : [typeof key === "number" ? key : undefined];
}

/** Returns the function that reads a key. A missing object on its path makes it `undefined`. */
export function keyReader(caller: string, key: unknown, reject: Reject): Read {
  if (typeof key === "function") return key as Read;
  if (typeof key !== "string" && typeof key !== "number") {
    throw new TypeError(
      `${caller}: expected a key (${show(key)}); pass a field name or a function of the row`,
    );
  }

  function step(value: unknown, name: string | number): unknown {
    if (value == null) return undefined;
    const field = (value as Fields)[name];
    if (field !== undefined || Object(value) === value) return field;
    return reject(
      `${caller}: expected an object with ${show(name)} (${show(value)}); correct the key`,
      value,
    );
  }

  if (typeof key === "number" || !key.includes(".")) {
    return (row) => (isObject(row) ? row[key] : step(row, key));
  }
  const [first, ...rest] = key.split(".") as [string, ...string[]];
  return (row) => {
    const value = step(row, first);
    // A flat row, as from a spreadsheet or a join, may have a field whose name contains the dots.
    return value === undefined ? step(row, key) : rest.reduce(step, value);
  };
}
