// Reads the values of one key, and checks that they can be compared.

import { checkOrder } from "@x/internal/arguments";
import { addLocation, show } from "@x/internal/errors";
import { keyReader, pathOfKey } from "@x/internal/keys";
import type { Read } from "@x/internal/plan";
import { timeOf } from "@x/internal/values";
import { CannotCompareError } from "../errors.js";
import { signOf, type OrdLike } from "../ord.js";

/** What `<` can compare. It is typed as a number, and may be a string, a bigint or a boolean. */
export type Comparable = number;

/** The values of one key in one list. Its errors name the row and the key. */
export class KeyValues {
  readonly #read: Read;
  #index = 0;
  #first: unknown;
  #type: string | undefined;

  constructor(
    private readonly caller: string,
    private readonly key: unknown,
    private readonly ord: OrdLike<unknown> | undefined,
  ) {
    if (ord !== undefined) checkOrder(caller, ord);
    this.#read = keyReader(caller, key, (problem, value) => this.#reject(problem, value, value));
  }

  /** Returns a row's key, or `undefined` if it is missing. Without an order, a Date becomes its time. */
  of(row: unknown, index: number): Comparable | undefined {
    this.#index = index;
    const value = this.#read(row);
    if (
      typeof value === "number"
        ? this.#type === "number"
        : typeof value === "string" && this.#type === "string"
    ) {
      return value === value ? (value as Comparable) : undefined;
    }
    return this.#checked(value) as Comparable | undefined;
  }

  #checked(value: unknown): unknown {
    if (value == null || value !== value) return undefined;
    const time = typeof value === "object" && "getTime" in value ? timeOf(value) : undefined;
    if (time !== time) return undefined;
    if (this.ord) return value;

    const type = time !== undefined ? "Date" : typeof value === "bigint" ? "number" : typeof value;
    if (type === "object" || type === "function" || type === "symbol") {
      const problem = `the key has no order of its own (${show(value)})`;
      this.#reject(`${this.caller}: ${problem}; pass an order for it`, value, value);
    }
    this.#first ??= value;
    if (type !== (this.#type ??= type)) {
      const problem = `the key has values of two types (${show(this.#first)}, ${show(value)})`;
      this.#reject(
        `${this.caller}: ${problem}; convert them, or pass an order for it`,
        this.#first,
        value,
      );
    }
    return time ?? value;
  }

  #reject(message: string, a: unknown, b: unknown): never {
    throw addLocation(new CannotCompareError(message, a, b), pathOfKey(this.key), this.#index);
  }
}

/** Compares the values of the rows `i` and `j` by an order. If it rejects one, the error names its row. */
export function compareUnder(
  caller: string,
  ord: OrdLike<unknown>,
  key?: unknown,
): (a: unknown, b: unknown, i: number, j: number) => number {
  const compare = (a: unknown, b: unknown): number => signOf(caller, ord.compare(a, b), a, b);
  return (a, b, i, j) => {
    try {
      return compare(a, b);
    } catch (error) {
      if (!(error instanceof CannotCompareError)) throw error;
      throw addLocation(
        error,
        key === undefined ? [] : pathOfKey(key),
        throws(() => compare(a, a)) ? i : j,
      );
    }
  };
}

function throws(run: () => unknown): boolean {
  try {
    run();
    return false;
  } catch {
    return true;
  }
}
