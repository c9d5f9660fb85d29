import { isObject, timeOf } from "@x/internal";

/** The type that a column's parts are taken to have, going by its first. */
export type Guess = "number" | "boolean" | "date" | "other";

export function guessFrom(part: unknown): Guess {
  if (typeof part === "number") return "number";
  if (typeof part === "boolean") return "boolean";
  return isObject(part) && "getTime" in part ? "date" : "other";
}

/** A part's number, if it has the type that was guessed. */
export function numberAs(guess: Guess, part: unknown): number | undefined {
  if (guess === "number") return typeof part === "number" ? part : undefined;
  if (guess === "boolean") return part === true ? 1 : part === false ? 0 : undefined;
  return guess === "date" ? timeOf(part) : undefined;
}
