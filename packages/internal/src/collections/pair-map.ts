// A map keyed by pairs of values, for memoising comparisons.

/** Most left values occur in only one pair, which is then stored without a nested Map. */
export class PairMap<V> {
  readonly #byLeft = new Map<unknown, RightKeys<V>>();

  get(left: unknown, right: unknown): V | undefined {
    const rights = this.#byLeft.get(left);
    return rights && (rights.first === right ? rights.value : rights.others?.get(right));
  }

  set(left: unknown, right: unknown, value: V): void {
    const rights = this.#byLeft.get(left);
    if (!rights) this.#byLeft.set(left, { first: right, value, others: undefined });
    else if (rights.first === right) rights.value = value;
    else (rights.others ??= new Map()).set(right, value);
  }

  /** Returns the number of pairs that have this left value. */
  countOf(left: unknown): number {
    const rights = this.#byLeft.get(left);
    return rights ? 1 + (rights.others?.size ?? 0) : 0;
  }
}

interface RightKeys<V> {
  readonly first: unknown;
  /** The value for the pair whose right key is `first`. */
  value: V;
  others: Map<unknown, V> | undefined;
}
