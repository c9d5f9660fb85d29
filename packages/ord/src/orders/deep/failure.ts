// Describes why the deep order failed, and turns that into an error.

import { addLocation, show, type PathSteps } from "@x/internal/errors";
import { isObject, tagOf } from "@x/internal/values";
import { CannotCompareError } from "../../errors.js";

/** Why two nested values have no order, and the path to them. */
export interface Failure {
  readonly cause: "no rule" | "cycle";
  readonly left: unknown;
  readonly right: unknown;
  readonly path: PathSteps;
}

export function errorFor({ cause, left, right, path }: Failure): CannotCompareError {
  const values = `(${show(left)}, ${show(right)})`;
  const message =
    cause === "cycle"
      ? `found a cycle before any difference ${values}; use contramap to order by a key instead`
      : `no rule orders ${typeName(left)} against ${typeName(right)} ${values}; ${suggestFix(left, right)}`;
  return addLocation(new CannotCompareError(`deep: ${message}`, left, right), path);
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
  // Day.js, moment and Luxon values convert to their time.
  if (
    [left, right].every((value) => isObject(value) && ("toDate" in value || "toJSDate" in value))
  ) {
    return "use an order for the key, as in contramap(instant, key) with instant from @x/ord-date";
  }
  if (a !== b) return "add pair(guardA, guardB, compare) or when(guard, ord) to deepWith";
  return a === "Decimal"
    ? "add decimalRule from @x/ord-decimal to deepWith"
    : "add when(guard, ord) to deepWith";
}
