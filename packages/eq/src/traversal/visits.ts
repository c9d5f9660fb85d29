// The visited set of `diff`, which terminates cycles and avoids expanding shared references twice.

import { PairMap } from "@x/internal/collections";
import { isObject } from "@x/internal/values";
import { UnionFind } from "../deep/union-find.js";

/** A visit to a pair of values. It stays open until all its children have been visited. */
export interface Visit {
  outcome: "open" | "equal" | "differs";
  /** The union-find checkpoint to restore if the pair differs. */
  readonly mark: number;
  /** The left object, if this is its outermost open visit. */
  opens: object | undefined;
}

/** An object is always expanded against up to this many different objects. */
const MAX_PARTNERS = 16;

/**
 * The pairs of objects that `diff` has visited under one equality.
 *
 * Two cycles of different lengths would pair every object with every other. So on a cycle, and
 * beyond a limit, a pair is skipped if a chain of visited pairs connects it, and none of those is
 * known to differ.
 */
export class Visits {
  readonly #pairs = new PairMap<Visit>();
  readonly #unionFind = new UnionFind();
  readonly #openLefts = new Set<object>();

  /** Opens a visit, unless the result is known. A pair that is already open is on a cycle. */
  open(left: unknown, right: unknown): Visit | "equal" | "differs" {
    const visit: Visit = { outcome: "open", mark: this.#unionFind.mark(), opens: undefined };
    if (!isObject(left) || !isObject(right)) return visit;
    const earlier = this.#pairs.get(left, right);
    if (earlier) return earlier.outcome === "differs" ? "differs" : "equal";
    const isOnCycle = this.#openLefts.has(left);
    const maySkip = isOnCycle || this.#pairs.countOf(left) >= MAX_PARTNERS;
    if (maySkip && !this.#unionFind.union(left, right)) return "equal";
    if (!isOnCycle) this.#openLefts.add((visit.opens = left));
    this.#pairs.set(left, right, visit);
    return visit;
  }

  close(visit: Visit, differs: boolean): void {
    visit.outcome = differs ? "differs" : "equal";
    if (visit.opens) this.#openLefts.delete(visit.opens);
    if (differs) this.#unionFind.undo(visit.mark);
  }
}
