// Creates errors that have a stable `code`, and checks arguments.

import * as checks from "@x/internal/arguments";

/** The usual class of each code. The guide lists the codes, and a released one never changes. */
const ERROR_TYPES = {
  INVALID_ARGUMENT: TypeError,
  UNSUPPORTED_ORDER: TypeError,
  UNSUPPORTED_COLUMN: TypeError,
  DUPLICATE_KEYS: RangeError,
  KEY_TOO_LONG: RangeError,
  INCONSISTENT_PAGE: RangeError,
};

interface Options extends ErrorOptions {
  /** The error's class, if it is not the usual one for the code. */
  readonly type?: new (message: string, options: ErrorOptions) => Error;
}

export function createError(
  code: keyof typeof ERROR_TYPES,
  message: string,
  { type = ERROR_TYPES[code], ...options }: Options = {},
): Error {
  return Object.assign(new type(message, options), { code });
}

/** Runs the validation of an argument. Whatever it throws is an `INVALID_ARGUMENT`. */
export function checkingArgument<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw error instanceof Error ? Object.assign(error, { code: "INVALID_ARGUMENT" }) : error;
  }
}

export function checkOptions(caller: string, options: unknown, names: readonly string[]): void {
  checkingArgument(() => checks.checkOptions(caller, options, names));
}

export function checkFunction(caller: string, value: unknown): void {
  checkingArgument(() => checks.checkFunction(caller, value));
}

export function checkOrder(caller: string, ord: unknown): void {
  checkingArgument(() => checks.checkOrder(caller, ord));
}

export function entriesOf<Value>(caller: string, object: unknown): [string, Value][] {
  return checkingArgument(() => checks.entriesOf<Value>(caller, object));
}
