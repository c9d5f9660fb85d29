// The path steps of `struct` and `tuple`.

import type { Step } from "@x/internal/plan";
import { isObject } from "@x/internal/values";
import { throwInvalid } from "../errors.js";

/** Returns the step to a field of an object. */
export function fieldStep(name: string): Step {
  const read = (value: unknown): unknown =>
    isObject(value) ? value[name] : throwInvalid("struct", "objects", value, value);
  return { kind: "field", name, read };
}

/** Returns the step to an index of a tuple. */
export function indexStep(name: number): Step {
  const read = (value: unknown): unknown =>
    Array.isArray(value) ? value[name] : throwInvalid("tuple", "arrays", value, value);
  return { kind: "place", name, read };
}
