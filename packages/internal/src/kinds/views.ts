// Applies the type rules and views of `deepWith`. `@x/eq` and `@x/ord` share this, so that they
// agree.
import { isObject } from "../values/type-guards.js";
import { show } from "../errors/show.js";

/** A rule for the values that one type guard accepts. With `read`, it is a view. */
export interface TypeRule {
  readonly guards: readonly ((value: unknown) => boolean)[];
  readonly read?: (value: never) => unknown;
}

/**
 * Returns the index of the first rule that accepts a value, or -1. Skips the views already applied.
 */
export function findTypeRule(
  typeRules: readonly TypeRule[],
  value: unknown,
  appliedViews: readonly number[],
): number {
  return typeRules.findIndex(({ guards }, i) => !appliedViews.includes(i) && guards[0]!(value));
}

/**
 * Creates a memoising reader for one comparison. It returns the same object each time for a value,
 * so that cycles and shared references behind a view are detected.
 */
export function viewReader(
  typeRules: readonly TypeRule[],
): (view: number, value: unknown) => unknown {
  const caches: Map<unknown, unknown>[] = [];
  return (view, value) => {
    const cache = (caches[view] ??= new Map());
    if (!cache.has(value)) cache.set(value, applyView(typeRules[view]!, value));
    return cache.get(value);
  };
}

function applyView({ read }: TypeRule, value: unknown): unknown {
  // 0 and -0 are equal, so their views must be too.
  const content = read!((value === 0 ? 0 : value) as never);
  // The view would recurse without end, and every such primitive would equal every other.
  if (!isObject(value) && isObject(content) && Object.values(content).includes(value)) {
    const fix = "return only values that the guard rejects, or use when instead of view";
    throw new TypeError(
      `view: read returned an object that contains its own input (${show(value)}); ${fix}`,
    );
  }
  return content;
}
