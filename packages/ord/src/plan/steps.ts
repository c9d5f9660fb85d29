import { isObject, type Step } from "@x/internal";
import { refuse } from "../errors.js";

/** The step to a field of an object. */
export function fieldStep(name: string): Step {
  const read = (value: unknown): unknown =>
    isObject(value) ? value[name] : refuse("struct", "objects", value, value);
  return { kind: "field", name, read };
}

/** The step to a place in a tuple. */
export function placeStep(name: number): Step {
  const read = (value: unknown): unknown =>
    Array.isArray(value) ? value[name] : refuse("tuple", "arrays", value, value);
  return { kind: "place", name, read };
}
