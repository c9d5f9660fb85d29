/** A key being read. */
export class Reader {
  offset = 0;
  /** Whether it was asked for a byte past the end. */
  isExhausted = false;
  #mask = 0;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  byte(): number {
    if (this.offset < this.#bytes.length) return this.#bytes[this.offset++]! ^ this.#mask;
    this.isExhausted = true;
    throw new RangeError("the key ends too soon");
  }

  /** Gives what `read` finds in bytes that were inverted. */
  inverted<A>(read: (input: Reader) => A): A {
    this.#mask ^= 0xff;
    const value = read(this);
    this.#mask ^= 0xff;
    return value;
  }
}
