import { isAssumed, type Assumptions } from "../deep/assumptions.js";

/** An object's partners are remembered one by one up to this many. */
const MAX_PARTNERS = 16;

/**
 * The pairs of objects that `diff` has looked into.
 *
 * Two cycles of different lengths would pair each object with every other. So past a limit a pair
 * also counts as met if a chain of met pairs links it: it cannot differ unless one of those does.
 */
export class MetPairs {
  readonly #first = new Map<object, object>();
  readonly #later = new Map<object, object[]>();
  readonly #linked: Assumptions = { fuel: 0, streak: 0 };

  /** Adds a pair, and tells whether it is new. */
  add(left: object, right: object): boolean {
    const first = this.#first.get(left);
    if (first === undefined) this.#first.set(left, right);
    if (first === undefined || first === right) return first === undefined;

    const later = this.#later.get(left) ?? [];
    if (later.includes(right)) return false;
    if (later.length >= MAX_PARTNERS) return !isAssumed(this.#linked, left, right);
    this.#later.set(left, [...later, right]);
    return true;
  }
}
