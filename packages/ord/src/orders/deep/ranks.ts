// The order between types under `deep`, and between primitives of the same type.

import { kindOf, type Kind } from "@x/internal/kinds";
import { isObject } from "@x/internal/values";
import { compareBuiltIn, compareNumbers } from "../primitives.js";
import type { Ordering } from "../../ord.js";

/** The rank of class instances, functions and symbols, which have no order. */
export const UNRANKED = -1;

const OBJECT_KINDS = ["Date", "Array", "Object", "Set", "Map"];
const FIRST_OBJECT_RANK = 5;

/**
 * Returns the position of a value's type among the others. The remaining built-ins share the last
 * rank.
 */
export function rankOf(value: unknown): number {
  if (isObject(value)) return rankOfKind(kindOf(value));
  switch (typeof value) {
    case "undefined":
      return 0;
    case "object":
      return 1;
    case "boolean":
      return 2;
    case "number":
    case "bigint":
      return 3;
    case "string":
      return 4;
    default:
      return UNRANKED;
  }
}

/**
 * A boxed symbol has no order, like a symbol, and Temporal's text does not sort chronologically.
 */
const UNRANKED_KINDS = /^(instance|own class|opaque|Symbol|Temporal\..*)$/;

function rankOfKind({ name }: Kind): number {
  const index = OBJECT_KINDS.indexOf(name);
  if (index < 0 && UNRANKED_KINDS.test(name)) return UNRANKED;
  return FIRST_OBJECT_RANK + (index < 0 ? OBJECT_KINDS.length : index);
}

/** Compares two primitives of the same rank. */
export function comparePrimitives(a: unknown, b: unknown): Ordering {
  if (typeof a === "string") return compareBuiltIn(a, b as string);
  if (typeof a === typeof b) return compareNumbers(a as number, b as number);
  // A number and a bigint, which `<` compares exactly. On a tie the number comes first.
  const isNumberFirst = typeof a === "number";
  const [number, bigint] = (isNumberFirst ? [a, b] : [b, a]) as [number, bigint];
  return number <= bigint === isNumberFirst ? -1 : 1;
}

/** Compares two lists of primitives of the same type. A prefix comes first. */
export function compareContents(a: ArrayLike<unknown>, b: ArrayLike<unknown>): Ordering {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = comparePrimitives(a[i], b[i]);
    if (order) return order;
  }
  return compareNumbers(a.length, b.length);
}
