// Formats a diff for the message of a failed `assertEqual`.

import { diff, type Difference } from "@x/eq";
import { formatPathStep } from "@x/internal/errors";
import type { Equality } from "./laws.js";
import { describe } from "./violation.js";

const MAX_LINES = 10;
const MAX_STEPS = 12;

/**
 * Returns lines that say where two values differ. There are none if they differ only as a whole.
 */
export function listDifferences<A>(a: A, b: A, instance: Partial<Equality<A>>): string[] {
  let differences: Difference[];
  try {
    differences = diff(a, b, instance as Equality<A>);
  } catch {
    // The instance has no `equals`, or rejects a nested value that its own comparison did not
    // reach.
    return [];
  }
  if (differences[0]?.path.length === 0) return [];
  const lines = differences.slice(0, MAX_LINES).map(formatDifference);
  const more = differences.length - MAX_LINES;
  return more > 0 ? [...lines, `and ${more} more`] : lines;
}

function formatDifference({ kind, path, left, right }: Difference): string {
  const steps = path.slice(-MAX_STEPS).map(formatPathStep).join("").replace(/^\./, "");
  const location = path.length > MAX_STEPS ? `…${steps}` : steps;
  if (kind === "changed") return `${location}: ${describe(left)} in a, ${describe(right)} in b`;
  return `${location}: ${kind === "added" ? `${describe(right)} only in b` : `${describe(left)} only in a`}`;
}
