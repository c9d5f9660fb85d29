// The stable `code` of each error, and argument checks whose errors have one.

import * as checks from "@x/internal/arguments";

/** The guide lists these. A released code never changes. */
export type ErrorCode =
  | "INVALID_CURSOR"
  | "INVALID_PAGE_ARGUMENTS"
  | "INVALID_ARGUMENT"
  | "UNSUPPORTED_ORDER"
  | "UNSUPPORTED_COLUMN"
  | "INVALID_VALUE"
  | "DUPLICATE_KEYS"
  | "KEY_TOO_LONG"
  | "INCONSISTENT_PAGE";

export function coded<E extends Error>(code: ErrorCode, error: E): E {
  return Object.assign(error, { code });
}

/** Runs the validation of an argument. Whatever it throws is an `INVALID_ARGUMENT`. */
export function checkingArgument<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw error instanceof Error ? coded("INVALID_ARGUMENT", error) : error;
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
