// Rebuilds a value from a plan's decoded key values, so that it ties with the original.
import type { Plan, Step } from "@x/internal/plan";
import { isObject, variantName } from "@x/internal/values";

type Path = readonly Step[];

const startsWith = (path: Path, start: Path): boolean =>
  start.length <= path.length && start.every((step, i) => step.name === path[i]!.name);

/** A function cannot be inverted, and two keys with overlapping paths may disagree. */
export function canRebuild(plan: Plan): boolean {
  return plan.every(
    (key, i) =>
      key.path.every((step) => step.kind !== "function") &&
      plan.every((other, j) => i === j || !startsWith(key.path, other.path)),
  );
}

function put(target: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (!step) return value;
  const holder = (target ?? (step.kind === "place" ? [] : {})) as Record<string | number, unknown>;
  const inner = Object.hasOwn(holder, step.name!) ? holder[step.name!] : undefined;
  // Assigning to "__proto__" would not create a field.
  const field = {
    value: put(inner, rest, value),
    enumerable: true,
    writable: true,
    configurable: true,
  };
  return Object.defineProperty(holder, step.name!, field);
}

export function rebuild(plan: Plan, values: readonly unknown[]): unknown {
  return plan.reduce<unknown>(
    (whole, key, i) => put(whole, key.path, values[i]),
    plan.length > 0 ? undefined : {},
  );
}

/**
 * Marks the placeholder for a value that could not be rebuilt, so that `range` can encode it again.
 */
const KEY_VALUES = /* @__PURE__ */ Symbol("key values");

export function placeholder(shown: object, keyValues: readonly unknown[] | undefined): object {
  return keyValues ? Object.defineProperty(shown, KEY_VALUES, { value: keyValues }) : shown;
}

export function keyValuesOf(value: unknown): readonly unknown[] | undefined {
  return isObject(value) ? (value as { [KEY_VALUES]?: unknown[] })[KEY_VALUES] : undefined;
}

export function withTag(value: unknown, tag: string, name: unknown): unknown {
  if (isObject(value) && variantName(value[tag]) === name) return value;
  const keyValues = keyValuesOf(value);
  return placeholder(
    { ...(keyValues === value ? { keyValues } : (value as object)), [tag]: name },
    keyValues,
  );
}
