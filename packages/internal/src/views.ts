// How the two `deepWith`s read a value through a view. Sharing this is what keeps them in step.
import { isObject } from "./recognise.js";
import { show } from "./show.js";

/** A rule for one family. With `read`, it is a view. */
export interface Family {
  readonly guards: readonly ((value: unknown) => boolean)[];
  readonly read?: (value: never) => unknown;
}

/** The number of a value's family, or -1. The views that were taken to reach it are passed over. */
export function familyOf(
  families: readonly Family[],
  value: unknown,
  viewsTaken: readonly number[],
): number {
  return families.findIndex(({ guards }, i) => !viewsTaken.includes(i) && guards[0]!(value));
}

/**
 * Makes a reader for one comparison. It gives the same object each time for one value, so that a
 * cycle or a shared part behind a view is recognised as any other is.
 */
export function viewReader(families: readonly Family[]): (view: number, value: unknown) => unknown {
  const contents: Map<unknown, unknown>[] = [];
  return (view, value) => {
    const known = (contents[view] ??= new Map());
    if (!known.has(value)) known.set(value, readThrough(families[view]!, value));
    return known.get(value);
  };
}

function readThrough({ read }: Family, value: unknown): unknown {
  // The two zeros are equal, so they must read alike.
  const content = read!((value === 0 ? 0 : value) as never);
  // Unrolled without end, every such primitive would equal every other.
  if (!isObject(value) && isObject(content) && Object.values(content).includes(value)) {
    const remedy = "give parts that the guard does not accept, or use when";
    throw new TypeError(`view: read gave a part that is its own input (${show(value)}); ${remedy}`);
  }
  return content;
}
