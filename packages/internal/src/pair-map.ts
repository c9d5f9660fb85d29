/** A map whose keys are pairs. Most values are in one pair only, and then cost one entry. */
export class PairMap<V> {
  readonly #byLeft = new Map<unknown, Partners<V>>();

  get(left: unknown, right: unknown): V | undefined {
    const partners = this.#byLeft.get(left);
    return partners && (partners.first === right ? partners.value : partners.later?.get(right));
  }

  set(left: unknown, right: unknown, value: V): void {
    const partners = this.#byLeft.get(left);
    if (!partners) this.#byLeft.set(left, { first: right, value, later: undefined });
    else if (partners.first === right) partners.value = value;
    else (partners.later ??= new Map()).set(right, value);
  }

  /** How many pairs have this value on the left. */
  countOf(left: unknown): number {
    const partners = this.#byLeft.get(left);
    return partners ? 1 + (partners.later?.size ?? 0) : 0;
  }
}

interface Partners<V> {
  readonly first: unknown;
  /** The value of the pair with `first`. */
  value: V;
  later: Map<unknown, V> | undefined;
}
