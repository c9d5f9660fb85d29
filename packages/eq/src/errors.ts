// The errors for a value that an equality rejects.

import { show } from "@x/internal/errors";

const REJECTION: unique symbol = /* @__PURE__ */ Symbol.for("@x/eq/rejection");

/** Marks an error as ours, so that it can be told from one that a user's function throws. */
export function asRejection<E>(error: E): E {
  return Object.defineProperty(error, REJECTION, { value: true });
}

export function isRejection(error: unknown): error is Error {
  return error instanceof Error && (REJECTION in error || error.name === "CannotCompareError");
}

/** Throws a `TypeError` for a value that an instance does not accept. */
export function throwInvalid(instance: string, expected: string, value: unknown): never {
  const fix = value == null ? "wrap the instance in nullable" : "convert the value first";
  throw asRejection(new TypeError(`${instance}: expected ${expected} (${show(value)}); ${fix}`));
}
