// The fast path of the deep order, for values that differ at their top level.
import { kindOf, PLAIN, type FieldValues } from "@x/internal/kinds";
import { isObject } from "@x/internal/values";
import { compareBuiltIn, compareNumbers } from "../primitives.js";
import type { Ordering } from "../../ord.js";

/**
 * Compares two primitives of the same type, or two arrays or plain objects that such a pair
 * decides. Returns `undefined` for anything else.
 */
export function compareFlat(a: unknown, b: unknown): Ordering | undefined {
  if (a === b) return 0;
  if (!isObject(a) || !isObject(b)) return compareSameType(a, b);
  if (Array.isArray(a) && Array.isArray(b)) return compareElements(a, b);
  return kindOf(a) === PLAIN && kindOf(b) === PLAIN ? compareFields(a, b) : undefined;
}

function compareSameType(a: unknown, b: unknown): Ordering | undefined {
  if (typeof a === "number" && typeof b === "number") return compareNumbers(a, b);
  if (typeof a === "string" && typeof b === "string") return compareBuiltIn(a, b);
  if (typeof a === "boolean" && typeof b === "boolean") return compareNumbers(+a, +b);
  return a === b ? 0 : undefined;
}

function compareElements(a: readonly unknown[], b: readonly unknown[]): Ordering | undefined {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareSameType(a[i], b[i]);
    if (order !== 0) return order;
  }
  return compareNumbers(a.length, b.length);
}

/**
 * If both have the same keys, the smallest key that does not tie decides. Finding it needs no sort.
 */
function compareFields(a: FieldValues, b: FieldValues): Ordering | undefined {
  const names = Object.keys(a);
  const others = Object.keys(b);
  if (names.length !== others.length) return undefined;
  let deciding: string | undefined;
  let result: Ordering | undefined = 0;
  for (let i = 0; i < names.length; i++) {
    const name = names[i]!;
    if (name !== others[i]) return undefined;
    if (deciding !== undefined && name > deciding) continue;
    const order = compareSameType(a[name], b[name]);
    if (order === 0) continue;
    deciding = name;
    result = order;
  }
  return result;
}
