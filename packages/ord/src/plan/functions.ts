// Finds where a plan calls the user's functions, which may be expensive and so are called
// sparingly.
import { nestedPlansOf, type Key } from "@x/internal/plan";

/** Returns whether a key's own path has a user's function. */
export function callsFunction(key: Key): boolean {
  return key.path.some((step) => step.kind === "function");
}

/**
 * Returns whether a nested plan may have one, which memoising the key value would not avoid
 * calling.
 */
export function hasNestedFunction({ type }: Key): boolean {
  if (type.name === "lazy" || type.name === "hinted") return true;
  const keys = nestedPlansOf(type).plans.flat();
  return keys.some((key) => callsFunction(key) || hasNestedFunction(key));
}
