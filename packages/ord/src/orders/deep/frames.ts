import { CLASS_FIELD, show, spellStep } from "@x/internal";

/** The parts of an array, object, Set or Map, in the order they compare. */
export interface Listing {
  readonly values: readonly unknown[];
  /** An object's sorted keys, in step with `values`. */
  readonly keys?: readonly string[];
}

/** A pair of containers whose parts are being compared. */
export interface Frame {
  /** The two values, which the containers may be views of. */
  readonly a: unknown;
  readonly b: unknown;
  readonly kind: string;
  readonly left: Listing;
  readonly right: Listing;
  /** The place of the parts being compared now. */
  at: number;
  /** Whether this pair has been met again, and taken to tie. */
  isRevisited: boolean;
}

export function listFields(fields: Record<string, unknown>): Listing {
  const keys = Object.keys(fields).sort();
  return { keys, values: keys.map((key) => fields[key]) };
}

/** The step from a frame's containers to the parts being compared. */
export function stepOf({ kind, left, at }: Frame): string {
  if (left.keys?.[at] === CLASS_FIELD) return ".constructor";
  if (left.keys) return spellStep(left.keys[at]!);
  if (kind === "Array") return `[${at}]`;
  if (kind === "Set") return "<member>";
  return at % 2 ? `.get(${show(left.values[at - 1])})` : "<key>";
}
