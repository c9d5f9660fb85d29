// Finds the row and the field at which an equality threw, by replaying it. This runs only after an
// error.

import { pathOf, withLocation, type PathSteps } from "@x/internal/errors";
import { isObject, isRecord } from "@x/internal/values";
import type { Eq } from "./eq.js";
import { shapeOf } from "./parts/shape-of.js";
import { isRejection } from "./throw-invalid.js";

interface Failure {
  readonly error: unknown;
  readonly steps: readonly unknown[];
}

/**
 * Returns the error to throw after reading the row at `at` threw `error`. If an equality rejected a
 * value, the error gains its `index` and `path`. An error from a user's function is unchanged.
 */
export function withRowAndField(
  error: unknown,
  eq: Eq<never>,
  rows: readonly unknown[],
  at: number,
  offset: number = 0,
): unknown {
  // Without a hash, an earlier row is not validated until it is compared with this one.
  for (let i = at; i >= 0; i--) {
    const failure = failureBehind(error, eq, rows[i]);
    if (!failure) continue;
    const [index, path] = [offset + i, pathOf(failure.steps as PathSteps)];
    return withLocation(failure.error as Error, [index, ...path], { index, path });
  }
  return error;
}

/** The same for values that are not from a list. `prefix` is the path to them. */
export function withPathAndField(
  error: unknown,
  eq: Eq<never>,
  values: readonly unknown[],
  prefix: readonly unknown[] = [],
): unknown {
  const failure = values.map((value) => failureBehind(error, eq, value)).find(Boolean);
  const path = pathOf([...prefix, ...(failure?.steps ?? [])] as PathSteps);
  return failure && path.length > 0 ? withLocation(failure.error as Error, path, { path }) : error;
}

/** Returns where an equality rejects `value`, if that is what caused `error`. */
function failureBehind(error: unknown, eq: Eq<never>, value: unknown): Failure | undefined {
  if (!(error instanceof Error)) return undefined;
  const failure = failureIn(eq, value, []);
  const isCause =
    failure && isRejection(failure.error) && problemOf(failure.error) === problemOf(error);
  return isCause ? failure : undefined;
}

/** Returns a message without its values, which differ when a value is compared with itself. */
const problemOf = ({ message }: Error): string => message.split(" (")[0]!;

/** Compares a value with itself, and returns the innermost failure if that throws. */
function failureIn(eq: Eq<never>, value: unknown, steps: readonly unknown[]): Failure | undefined {
  try {
    eq.equals(value as never, value as never);
    // `deepWith` skips identical values, but its hash applies the rules.
    if (shapeOf(eq)?.kind === "deep") eq.hash?.(value as never);
    return undefined;
  } catch (error) {
    for (const [path, inner, child] of componentsOf(eq, value)) {
      const failure = failureIn(inner, child, [...steps, ...path]);
      if (failure) return failure;
    }
    return { error, steps };
  }
}

type Component = [path: readonly unknown[], eq: Eq<never>, value: unknown];

/** Lists what an equality compares in one value, as far as the value has the right shape. */
function componentsOf(eq: Eq<never>, value: unknown): Component[] {
  const shape = shapeOf(eq);
  const each = (entries: Iterable<[unknown, unknown]>, inner: Eq<never>): Component[] =>
    Array.from(entries, ([name, child]) => [[name], inner, child]);
  switch (shape?.kind) {
    case "all":
      return shape.eqs.map((inner) => [[], inner, value]);
    case "choice":
      try {
        const inner = shape.choose(value as never, value as never);
        return inner ? [[[], inner, value]] : [];
      } catch {
        // The tag has no variant. Without its shape, the equality fails as a whole at that field.
        const opaque: Eq<never> = { equals: (a, b) => eq.equals(a, b) };
        return shape.tag && isObject(value) ? [[[shape.tag], opaque, value]] : [];
      }
    case "array":
      return Array.isArray(value) ? each(value.entries(), shape.eq) : [];
    case "record":
      return isRecord(value) ? each(Object.entries(value), shape.eq) : [];
    case "map":
      return value instanceof Map ? each(value, shape.eq) : [];
    case "parts":
    case "rest": {
      const isTuple = shape.parts.some(([name]) => typeof name === "number");
      if (!isObject(value) || (isTuple && !Array.isArray(value))) return [];
      const named = shape.parts.map(([name, inner]): Component => [
        [name],
        inner,
        Reflect.get(value, name),
      ]);
      if (shape.kind === "parts") return named;
      return [...named, ...each(Object.entries(shape.createReader().restOf(value)), shape.eq)];
    }
    default:
      return [];
  }
}
