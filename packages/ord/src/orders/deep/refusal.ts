import { isObject, show, tagOf } from "@x/internal";
import { CannotCompareError } from "../../errors.js";

/** Why two values deep inside a structure have no order, and the steps that lead to them. */
export interface Refusal {
  readonly cause: "no rule" | "cycle";
  readonly left: unknown;
  readonly right: unknown;
  readonly path: readonly string[];
}

/** A longer path is printed without its middle. */
const MAX_STEPS = 12;

/** Joins paths, keeping no more of them than would be printed. */
export function joinPaths(outer: readonly string[], inner: readonly string[]): string[] {
  const path = [...outer, ...inner];
  const half = MAX_STEPS / 2;
  return path.length > MAX_STEPS ? [...path.slice(0, half), "…", ...path.slice(-half)] : path;
}

export function errorFor({ cause, left, right, path }: Refusal): CannotCompareError {
  const place = path.length > 0 ? ` at ${path.join("").replace(/^\./, "")}` : "";
  const values = `(${show(left)}, ${show(right)})`;
  const message =
    cause === "cycle"
      ? `met a cycle before a difference${place} ${values}; order by a key, with contramap`
      : `no rule orders ${typeName(left)} against ${typeName(right)}${place} ${values}; ${remedy(left, right)}`;
  return new CannotCompareError(`deep: ${message}`, left, right);
}

/** A class's name, without the text that `show` puts after it. */
function typeName(value: unknown): string {
  if (!isObject(value)) return value === null ? "null" : typeof value;
  return show(value).split(" ")[0] || "an unnamed class";
}

function remedy(left: unknown, right: unknown): string {
  const [a, b] = [typeName(left), typeName(right)];
  if ([left, right].every((value) => tagOf(value).startsWith("Temporal."))) {
    return "add temporalRule from @x/ord-date to deepWith";
  }
  if (a !== b) return "add pair(guardA, guardB, compare) or when(guard, ord) to deepWith";
  return a === "Decimal"
    ? "add decimalRule from @x/ord-decimal to deepWith"
    : "add when(guard, ord) to deepWith";
}
