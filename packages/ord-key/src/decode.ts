import { show, syntaxError } from "@x/internal";
import { VERSION } from "./encode.js";
import type { Slot } from "./slot.js";
import { Reader } from "./reader.js";
import { fromText } from "./text-form.js";
import { Writer } from "./writer.js";

const DAMAGED = "the key is damaged, or was made for another order";

export function bytesOf(key: unknown): Uint8Array {
  if (typeof key === "string") return fromText(key);
  if (ArrayBuffer.isView(key)) return new Uint8Array(key.buffer, key.byteOffset, key.byteLength);
  // IndexedDB gives its binary keys back in this form.
  if (Object.prototype.toString.call(key) === "[object ArrayBuffer]") {
    return new Uint8Array(key as ArrayBuffer);
  }
  throw new TypeError(`decode: expected a key (${show(key)}); pass what encode or encodeText gave`);
}

function refuseKey(key: unknown, problem: string, offset: number): never {
  if (typeof key === "string") {
    throw syntaxError("decode", problem, key, Math.floor((offset * 8) / 6));
  }
  throw Object.assign(new SyntaxError(`decode: ${problem} (offset ${offset})`), { offset });
}

/** Reads each value and writes it again, so that only bytes which `encode` can give are accepted. */
export function decoder(slots: readonly Slot[]): (key: unknown) => unknown[] {
  // No user's function runs here, so nothing can ask for the writer while it is in use.
  const small = new Writer();
  return (key) => {
    const bytes = key instanceof Uint8Array ? key : bytesOf(key);
    if (bytes[0] !== VERSION) refuseKey(key, `the key is not of version ${VERSION}`, 0);
    const input = new Reader(bytes);
    const again = bytes.length < 1024 ? small : new Writer();
    again.length = 0;
    again.byte(input.byte());
    const values = slots.map(({ part }) => {
      const start = input.offset;
      let value: unknown;
      try {
        value = part.read(input);
        part.write(again, value);
      } catch {
        again.trail.length = 0;
        if (input.isExhausted) refuseKey(key, "the key ends too soon", bytes.length);
        refuseKey(key, DAMAGED, start);
      }
      for (let at = start; at < Math.max(input.offset, again.length); at++) {
        if (at >= again.length || again.bytes[at] !== bytes[at]) refuseKey(key, DAMAGED, at);
      }
      return value;
    });
    if (input.offset < bytes.length) {
      refuseKey(key, "the key goes on after its last value", input.offset);
    }
    return values;
  };
}
