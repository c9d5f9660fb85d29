// Finds the row and the field at which an equality rejected a value, by comparing that value with itself
// and descending into whatever throws. It needs one path through one value, so it spares `uniq` and the
// collections the size of the full traversal. This runs only after an error.

import { addLocation } from "@x/internal/errors";
import { isObject } from "@x/internal/values";
import type { Eq } from "../eq.js";
import { isRejection } from "../errors.js";
import type { Shape } from "../shape.js";
import { contentsReader } from "./contents.js";
import { shapeOf } from "./shape-of.js";

/**
 * Returns the error to throw after comparing `values` threw `error`. If the equality rejects one, the
 * error has its `path`. `firstIndex` is that of `values[0]`, if they are rows of a list. An error from a
 * user's function is unchanged.
 */
export function locate(
  error: unknown,
  eq: Eq<never>,
  values: readonly unknown[],
  firstIndex?: number,
): unknown {
  // The date orders throw these for invalid text, and they are marked as ours only inside `shapeOf`.
  const type = [SyntaxError, RangeError].find((each) => error instanceof each);
  if (!type && !isRejection(error)) return error;
  // Without a hash, an earlier row is not validated until it is compared with the last.
  for (let i = values.length - 1; i >= 0; i--) {
    const found = errorIn(values[i], eq);
    if (isRejection(found) && found instanceof (type ?? Error)) {
      return addLocation(found, [], firstIndex === undefined ? firstIndex : firstIndex + i);
    }
  }
  return error;
}

/** Returns the innermost error of comparing a value with itself, or `undefined` if there is none. */
function errorIn(value: unknown, eq: Eq<never>): unknown {
  try {
    eq.equals(value as never, value as never);
    // `deepWith` skips identical values, but its hash applies the rules.
    eq.hash?.(value as never);
    return undefined;
  } catch (error) {
    return errorInside(value, shapeOf(eq)) ?? error;
  }
}

function errorInside(value: unknown, shape: Shape | undefined): unknown {
  let found: unknown;
  if (shape?.kind === "all") {
    for (const eq of shape.eqs) found ??= errorIn(value, eq);
    return found;
  }
  if (shape?.kind === "choice") {
    try {
      const chosen = shape.choose(value as never, value as never);
      return chosen && errorIn(value, chosen);
    } catch (error) {
      return shape.tag !== undefined && isObject(value) ? atStep(error, shape.tag) : error;
    }
  }
  const { named = [], elements, fields = {}, entries, eq } = contentsReader(shape)(value) ?? {};
  for (const [name, inner] of named) {
    found ??= atStep(errorIn(Reflect.get(value as object, name), inner), name);
  }
  for (const [name, child] of entries ?? elements?.entries() ?? Object.entries(fields)) {
    found ??= atStep(errorIn(child, eq!), name);
  }
  return found;
}

function atStep(error: unknown, step: unknown): unknown {
  return isRejection(error) ? addLocation(error, [step]) : error;
}
