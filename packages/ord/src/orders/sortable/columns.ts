// Builds the ascending and descending orders of one column of `sortable`.

import { checkOrder } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import type { Plan, Step } from "@x/internal/plan";
import { isObject } from "@x/internal/values";
import { fromPlan } from "../../plan/compare.js";
import { throwInvalid } from "../../errors.js";
import { planOf, type Ord, type OrdLike } from "../../ord.js";
import { descending, withStep } from "../../plan/build.js";

/** The two orders on rows by one column. */
export interface Column {
  readonly ascending: Ord<unknown>;
  readonly descending: Ord<unknown>;
}

export function columnOf(path: string, ord: OrdLike<unknown>): Column {
  checkOrder(`sortable: the field ${show(path)}`, ord);
  const steps = stepsOf(path);
  const read = (row: unknown): unknown => steps.reduce((value, step) => step.read(value), row);
  const hash = ord.hash && ((row: unknown) => ord.hash!(read(row)));
  const onRows = (plan: Plan): Ord<unknown> =>
    fromPlan(
      steps.reduceRight((inner, step) => [withStep(step, inner)], plan),
      hash,
    );
  const plan = planOf("sortable", ord);
  return columnFrom(plan, onRows);
}

/** The descending order is built on first use, because it may throw. */
function columnFrom(plan: Plan, toOrder: (plan: Plan) => Ord<unknown>): Column {
  let reversed: Ord<unknown> | undefined;
  return {
    ascending: toOrder(plan),
    get descending() {
      return (reversed ??= toOrder(descending(plan)));
    },
  };
}

function stepsOf(path: string): Step[] {
  const [first, ...rest] = path.split(".") as [string, ...string[]];
  const readFirst = (row: unknown): unknown => {
    if (!isObject(row)) throwInvalid("sortable", "objects", row, row);
    const value = row[first];
    // A flat row, as from a spreadsheet or a join, may have a property whose name contains the
    // dots.
    if (value !== undefined || rest.length === 0 || !(path in row)) return value;
    return rest.reduceRight((inner, name) => ({ [name]: inner }), row[path]);
  };
  return [{ kind: "field", name: first, read: readFirst }, ...rest.map(optionalStep)];
}

/** Returns the step to a field of an object that may be missing, like `?.`. */
function optionalStep(name: string): Step {
  const read = (value: unknown): unknown =>
    isObject(value)
      ? value[name]
      : value == null
        ? undefined
        : throwInvalid("sortable", "objects", value, value);
  return { kind: "field", name, read };
}

/** Creates a column from an order on the whole row. */
export function computedColumn(name: string, ord: OrdLike<unknown>): Column {
  // A class with a static `compare`, such as those of Temporal, is an order.
  if (typeof ord === "function" && !("compare" in ord)) {
    throw new TypeError(
      `sortable: the computed column ${show(name)} is a function; pass contramap(order, thatFunction)`,
    );
  }
  const plan = planOf(`sortable: the column ${show(name)}`, ord);
  const hash = ord.hash?.bind(ord);
  return columnFrom(plan, (each) => fromPlan(each, hash));
}
