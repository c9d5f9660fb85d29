// The path steps of `struct` and `tuple`.

import type { Step } from "@x/internal/plan";
import { isObject } from "@x/internal/values";
import { throwInvalid } from "../errors.js";

/** Returns the step to a field of an object. A symbol has no name in SQL or in a path. */
export function fieldStep(name: string | symbol): Step {
  const read = (value: unknown): unknown =>
    isObject(value) ? value[name as string] : throwInvalid("struct", "objects", value, value);
  return typeof name === "string" ? { kind: "field", name, read } : { kind: "function", read };
}

/** Returns the step to an index of a tuple. */
export function indexStep(name: number): Step {
  const read = (value: unknown): unknown =>
    Array.isArray(value) ? value[name] : throwInvalid("tuple", "arrays", value, value);
  return { kind: "place", name, read };
}
