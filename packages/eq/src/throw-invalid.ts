// The error for a value of the wrong type.

import { show } from "@x/internal/errors";

/** Throws a `TypeError` for a value that an instance does not accept. */
export function throwInvalid(instance: string, expected: string, value: unknown): never {
  const fix = value == null ? "wrap the instance in nullable" : "convert the value first";
  throw new TypeError(`${instance}: expected ${expected} (${show(value)}); ${fix}`);
}
