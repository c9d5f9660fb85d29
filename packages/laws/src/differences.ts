import { diff, type Difference } from "@x/eq";
import { spellStep } from "@x/internal";
import type { Equality } from "./laws.js";
import { describe } from "./violation.js";

const MAX_LINES = 10;
const MAX_STEPS = 12;

/** Lines that say where two values differ. There are none if they differ only as wholes. */
export function listDifferences<A>(a: A, b: A, instance: Partial<Equality<A>>): string[] {
  let differences: Difference[];
  try {
    differences = diff(a, b, instance as Equality<A>);
  } catch {
    // The instance has no `equals`, or refuses a part that it did not reach itself.
    return [];
  }
  if (differences[0]?.path.length === 0) return [];
  const lines = differences.slice(0, MAX_LINES).map(spell);
  const more = differences.length - MAX_LINES;
  return more > 0 ? [...lines, `and ${more} more`] : lines;
}

function spell({ kind, path, left, right }: Difference): string {
  const steps = path.slice(-MAX_STEPS).map(spellStep).join("").replace(/^\./, "");
  const place = path.length > MAX_STEPS ? `…${steps}` : steps;
  if (kind === "changed") return `${place}: ${describe(left)} in a, ${describe(right)} in b`;
  return `${place}: ${kind === "added" ? `${describe(right)} only in b` : `${describe(left)} only in a`}`;
}
