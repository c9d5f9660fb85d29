// Where a plan calls the user's own functions, which may be costly and are called sparingly.
import { within, type Key } from "@x/internal";

/** Whether a user's function lies on a key's own path. */
export function callsFunction(key: Key): boolean {
  return key.path.some((step) => step.kind === "function");
}

/** Whether one may lie further in, so that remembering the key's part does not save calling it. */
export function hidesFunction({ type }: Key): boolean {
  if (type.name === "lazy" || type.name === "hinted") return true;
  const keys = within(type).plans.flat();
  return keys.some((key) => callsFunction(key) || hidesFunction(key));
}
