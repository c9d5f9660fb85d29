// What each structural combinator compares inside one value.

import type { FieldValues } from "@x/internal/kinds";
import { isObject, isRecord } from "@x/internal/values";
import type { Eq } from "../eq.js";
import type { NamedEqs, Shape } from "../shape.js";

export interface Contents {
  /** The fields or elements that have an equality of their own. */
  readonly named?: NamedEqs;
  /** The children that share the equality `eq`. */
  readonly elements?: readonly unknown[];
  readonly fields?: FieldValues;
  readonly entries?: ReadonlyMap<unknown, unknown>;
  readonly eq?: Eq<never>;
  readonly nameOf?: (key: string) => unknown;
}

/** Returns `undefined` for a value of the wrong type, which the equality then rejects. */
type Reader<Kind> = (shape: Shape & { kind: Kind }) => (value: unknown) => Contents | undefined;

const whole = () => (): undefined => undefined;

const READERS: { readonly [Kind in Shape["kind"]]: Reader<Kind> } = {
  array:
    ({ eq }) =>
    (value) =>
      Array.isArray(value) ? { elements: value, eq } : undefined,
  record:
    ({ eq }) =>
    (value) =>
      isRecord(value) ? { fields: value, eq } : undefined,
  map:
    ({ eq }) =>
    (value) =>
      isObject(value) && typeof value.get === "function"
        ? { entries: plainMap(value), eq }
        : undefined,
  parts:
    ({ parts }) =>
    (value) => {
      const isTuple = typeof parts[0]?.[0] === "number";
      return (isTuple ? Array.isArray(value) : isObject(value)) ? { named: parts } : undefined;
    },
  rest({ parts, eq, createReader }) {
    const { restOf, nameOf } = createReader();
    return (value) =>
      isObject(value) ? { named: parts, fields: restOf(value), eq, nameOf } : undefined;
  },
  all: whole,
  choice: whole,
  ignored: whole,
  deep: whole,
};

/** Returns the function that reads a value's contents. Use one function for values that are compared. */
export function contentsReader(shape: Shape | undefined): (value: unknown) => Contents | undefined {
  // A later release may have another kind.
  const reader = shape && (READERS[shape.kind] as Reader<string> | undefined);
  return (reader ?? whole)(shape!);
}

/** Copies the entries to a native Map, because a look-alike may look keys up differently. */
export function plainMap(map: unknown): Map<unknown, unknown> {
  return new Map(map as Iterable<[unknown, unknown]>);
}
