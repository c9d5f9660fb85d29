// A growable buffer for the bytes of a key.

/** Up to this length, copying byte by byte is faster than `slice`. */
const MAX_LOOP_COPY_LENGTH = 64;

export class Writer {
  bytes: Uint8Array = new Uint8Array(256);
  view: DataView = new DataView(this.bytes.buffer);
  length = 0;
  /** After an error, the path to the invalid value. A user's function is `undefined`. */
  readonly errorPath: unknown[] = [];
  /** After an error, whether a user's function threw it. */
  isUserError = false;

  /** Ensures capacity for `count` more bytes. */
  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const bytes = new Uint8Array(2 * this.length + count);
    bytes.set(this.bytes.subarray(0, this.length));
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }

  byte(value: number): void {
    this.reserve(1);
    this.bytes[this.length++] = value;
  }

  /** Inverts every byte from `start` on. */
  invert(start: number): void {
    const { bytes, length } = this;
    for (let at = start; at < length; at++) bytes[at] = ~bytes[at]!;
  }

  copy(): Uint8Array<ArrayBuffer> {
    const { bytes, length } = this;
    if (length > MAX_LOOP_COPY_LENGTH) return bytes.slice(0, length);
    const copy = new Uint8Array(length);
    for (let at = 0; at < length; at++) copy[at] = bytes[at]!;
    return copy;
  }
}
