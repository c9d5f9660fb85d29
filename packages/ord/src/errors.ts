// `CannotCompareError`, which every order throws for a value that it does not accept.

import { show } from "@x/internal/errors";

/**
 * Thrown for two values that cannot be ordered, because one has the wrong type, is missing or is
 * not listed.
 *
 * @example
 * ```ts
 * const rows: number[] = JSON.parse("[2, null]");
 * max(rows, number); // throws CannotCompareError: number: cannot order a missing value
 * ```
 */
export class CannotCompareError extends TypeError {
  override readonly name = "CannotCompareError";
  /** The first value. If a single value was rejected, both `left` and `right` hold it. */
  declare readonly left: unknown;
  /** The second value. */
  declare readonly right: unknown;
  /**
   * The index of the rejected row, if a list was being read. If two values are valid but cannot be
   * ordered against each other, it is the index of one of them.
   */
  declare readonly index?: number;
  /**
   * The field names and array indices that lead from the row to the value. It stops at a function
   * of your own, such as that of `contramap`.
   */
  declare readonly path?: readonly (string | number)[];

  /** Creates the error, for an order of your own to throw. */
  constructor(message: string, left: unknown, right: unknown) {
    super(message);
    this.left = left;
    this.right = right;
  }

  /** Also recognises errors from another copy of this package, such as its CommonJS build. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // A subclass gets the usual test. Naming this class here would make bundlers rename it.
    return Object.getPrototypeOf(this) === TypeError
      ? value instanceof TypeError && value.name === "CannotCompareError"
      : super[Symbol.hasInstance](value);
  }
}

/** Throws the error for two values of which at least one is not of the `expected` type. */
export function throwInvalid(instance: string, expected: string, a: unknown, b: unknown): never {
  const values = a === b ? show(a) : `${show(a)}, ${show(b)}`;
  const message =
    a == null || b == null
      ? `cannot order a missing value (${values}); use nullsLast or nullsFirst`
      : `expected ${expected} (${values}); convert the value first`;
  throw new CannotCompareError(`${instance}: ${message}`, a, b);
}
