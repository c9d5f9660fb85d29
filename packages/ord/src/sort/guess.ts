// Speculates on the type of a column from its first value, for keys under `deep` and `by`.

import { isObject, timeOf } from "@x/internal/values";

/** The type that a column's values are assumed to have. */
export type Guess = "number" | "boolean" | "date" | "other";

export function guessFrom(keyValue: unknown): Guess {
  if (typeof keyValue === "number") return "number";
  if (typeof keyValue === "boolean") return "boolean";
  return isObject(keyValue) && "getTime" in keyValue ? "date" : "other";
}

/** Returns a key value as a number, if it has the guessed type. */
export function numberAs(guess: Guess, keyValue: unknown): number | undefined {
  if (guess === "number") return typeof keyValue === "number" ? keyValue : undefined;
  if (guess === "boolean") return keyValue === true ? 1 : keyValue === false ? 0 : undefined;
  return guess === "date" ? timeOf(keyValue) : undefined;
}
