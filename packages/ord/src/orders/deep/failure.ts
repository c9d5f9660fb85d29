// Describes why the deep order failed, and turns that into an error.

import { show } from "@x/internal/errors";
import { isObject, tagOf } from "@x/internal/values";
import { CannotCompareError } from "../../errors.js";

/** Why two nested values have no order, and the path to them. */
export interface Failure {
  readonly cause: "no rule" | "cycle";
  readonly left: unknown;
  readonly right: unknown;
  readonly path: readonly string[];
}

/** The middle of a longer path is elided. */
const MAX_STEPS = 12;

/** Joins two paths, keeping only the steps that would be printed. */
export function joinPaths(outer: readonly string[], inner: readonly string[]): string[] {
  const path = [...outer, ...inner];
  const half = MAX_STEPS / 2;
  return path.length > MAX_STEPS ? [...path.slice(0, half), "…", ...path.slice(-half)] : path;
}

export function errorFor({ cause, left, right, path }: Failure): CannotCompareError {
  const location = path.length > 0 ? ` at ${path.join("").replace(/^\./, "")}` : "";
  const values = `(${show(left)}, ${show(right)})`;
  const message =
    cause === "cycle"
      ? `found a cycle before any difference${location} ${values}; use contramap to order by a key instead`
      : `no rule orders ${typeName(left)} against ${typeName(right)}${location} ${values}; ${suggestFix(left, right)}`;
  return new CannotCompareError(`deep: ${message}`, left, right);
}

/** Returns a class's name, without the text that `show` appends. */
function typeName(value: unknown): string {
  if (!isObject(value)) return value === null ? "null" : typeof value;
  return show(value).split(" ")[0] || "an unnamed class";
}

function suggestFix(left: unknown, right: unknown): string {
  const [a, b] = [typeName(left), typeName(right)];
  if ([left, right].every((value) => tagOf(value).startsWith("Temporal."))) {
    return "add temporalRule from @x/ord-date to deepWith";
  }
  if (a !== b) return "add pair(guardA, guardB, compare) or when(guard, ord) to deepWith";
  return a === "Decimal"
    ? "add decimalRule from @x/ord-decimal to deepWith"
    : "add when(guard, ord) to deepWith";
}
