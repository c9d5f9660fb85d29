// Reads the bytes of a key in sequence.

export class Reader {
  offset = 0;
  /** Whether a read went past the end. */
  isExhausted = false;
  #mask = 0;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  byte(): number {
    if (this.offset < this.#bytes.length) return this.#bytes[this.offset++]! ^ this.#mask;
    this.isExhausted = true;
    throw new RangeError("the key is truncated");
  }

  /** Calls `read` on bytes that were written inverted. */
  inverted<A>(read: (input: Reader) => A): A {
    this.#mask ^= 0xff;
    const value = read(this);
    this.#mask ^= 0xff;
    return value;
  }
}
