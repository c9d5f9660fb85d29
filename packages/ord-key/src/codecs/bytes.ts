// The codec for byte arrays.

// Zero-terminated, like text. The bytes 0 and 1 are escaped as 01 01 and 01 02.
import type { Key } from "@x/internal/plan";
import { isBytes } from "@x/internal/values";
import type { FieldCodec } from "../field-codec.js";
import type { Writer } from "../writer.js";
import { throwInvalid } from "./numbers.js";
import { END, ESCAPE } from "./text.js";

export function bytesCodec(key: Key): FieldCodec {
  const writePrefix = (out: Writer, value: unknown): void => {
    for (const byte of isBytes(value) ? value : throwInvalid(key, value)) {
      if (byte <= ESCAPE) out.byte(ESCAPE);
      out.byte(byte <= ESCAPE ? byte + 1 : byte);
    }
  };
  return {
    writePrefix,
    write(out, value) {
      writePrefix(out, value);
      out.byte(END);
    },
    read(input) {
      const bytes: number[] = [];
      for (let byte = input.byte(); byte !== END; byte = input.byte()) {
        bytes.push(byte === ESCAPE ? input.byte() - 1 : byte);
      }
      return Uint8Array.from(bytes);
    },
  };
}
