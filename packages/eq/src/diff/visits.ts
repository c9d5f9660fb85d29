import { isObject, PairMap } from "@x/internal";
import { Links } from "../deep/links.js";

/** One look into a pair of values. It is open until all the parts within have been looked at. */
export interface Visit {
  outcome: "open" | "equal" | "differs";
  /** The links to go back to, should the pair turn out to differ. */
  readonly mark: number;
}

/** An object is looked into with up to this many partners, whatever is known of them. */
const MAX_PARTNERS = 16;

/**
 * The pairs of objects that `diff` has looked into under one equality.
 *
 * Two cycles of different lengths would pair each object with every other. So past a limit, a pair
 * is passed over if it is linked by a chain of pairs, none of which has been found to differ.
 */
export class Visits {
  readonly #pairs = new PairMap<Visit>();
  readonly #links = new Links();

  /** Opens a visit, unless the answer is known. A pair that is open is on a cycle, and adds nothing. */
  open(left: unknown, right: unknown): Visit | "equal" | "differs" {
    const visit: Visit = { outcome: "open", mark: this.#links.mark() };
    if (!isObject(left) || !isObject(right)) return visit;
    const earlier = this.#pairs.get(left, right);
    if (earlier) return earlier.outcome === "differs" ? "differs" : "equal";
    const hasManyPartners = this.#pairs.countOf(left) >= MAX_PARTNERS;
    if (hasManyPartners && !this.#links.join(left, right)) return "equal";
    this.#pairs.set(left, right, visit);
    return visit;
  }

  close(visit: Visit, differs: boolean): void {
    visit.outcome = differs ? "differs" : "equal";
    if (differs) this.#links.undo(visit.mark);
  }
}
