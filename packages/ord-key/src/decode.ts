// Decodes a key to its key values, and validates it by encoding them again.

import { show, syntaxError } from "@x/internal/errors";
import { VERSION } from "./encode.js";
import { withExactJson } from "./json-form.js";
import type { Slot } from "./slot.js";
import { Reader } from "./reader.js";
import { fromText } from "./text-form.js";
import { Writer } from "./writer.js";

const CORRUPT = "the key is corrupt, or was encoded for another order";

export function bytesOf(key: unknown): Uint8Array {
  if (typeof key === "string") return fromText(key);
  if (ArrayBuffer.isView(key)) return new Uint8Array(key.buffer, key.byteOffset, key.byteLength);
  // IndexedDB returns binary keys in this form.
  if (Object.prototype.toString.call(key) === "[object ArrayBuffer]") {
    return new Uint8Array(key as ArrayBuffer);
  }
  throw new TypeError(
    `decode: expected a key (${show(key)}); pass a result of encode or encodeText`,
  );
}

function throwInvalidKey(key: unknown, problem: string, offset: number): never {
  const message = `${problem}; pass an unchanged key from this codec`;
  if (typeof key === "string") {
    throw syntaxError("decode", message, key, Math.floor((offset * 8) / 6));
  }
  throw Object.assign(new SyntaxError(`decode: ${message} (offset ${offset})`), { offset });
}

/** Re-encodes each decoded value, so that only bytes which `encode` can produce are accepted. */
export function decoder(slots: readonly Slot[]): (key: unknown) => unknown[] {
  // No user's function runs here, so the shared writer cannot be re-entered.
  const sharedWriter = new Writer();
  return (key) => {
    const bytes = key instanceof Uint8Array ? key : bytesOf(key);
    if (bytes[0] !== VERSION) {
      throwInvalidKey(key, `the key does not start with format version ${VERSION}`, 0);
    }
    const input = new Reader(bytes);
    const reencoded = bytes.length < 1024 ? sharedWriter : new Writer();
    reencoded.length = 0;
    reencoded.byte(input.byte());
    const values = slots.map(({ codec }) => {
      const start = input.offset;
      let value: unknown;
      try {
        value = codec.read(input);
        codec.write(reencoded, value);
      } catch {
        reencoded.errorPath.length = 0;
        if (input.isExhausted) throwInvalidKey(key, "the key is truncated", bytes.length);
        throwInvalidKey(key, CORRUPT, start);
      }
      for (let at = start; at < Math.max(input.offset, reencoded.length); at++) {
        if (at >= reencoded.length || reencoded.bytes[at] !== bytes[at]) {
          throwInvalidKey(key, CORRUPT, at);
        }
      }
      return value;
    });
    if (input.offset < bytes.length) {
      throwInvalidKey(key, "the key has extra bytes after its last value", input.offset);
    }
    return withExactJson(values);
  };
}
