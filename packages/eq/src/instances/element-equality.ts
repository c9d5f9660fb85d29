// Compares the elements or fields of a structure, with no call for the most common ones.

import type { Eq } from "../eq.js";
import { number, string } from "./primitives.js";

/** An equality, and the type of primitive on which it is known to agree with `===`. */
export interface ElementEq {
  readonly eq: Eq<unknown>;
  readonly isNumber: boolean;
  readonly isString: boolean;
}

export function elementEqOf(eq: Eq<never>): ElementEq {
  return { eq: eq as Eq<unknown>, isNumber: eq === number, isString: eq === string };
}

export function areElementsEqual(element: ElementEq, a: unknown, b: unknown): boolean {
  if (element.isNumber) {
    if (typeof a === "number" && typeof b === "number" && a === b) return true;
  } else if (element.isString && typeof a === "string" && typeof b === "string") {
    return a === b;
  }
  return element.eq.equals(a, b);
}
