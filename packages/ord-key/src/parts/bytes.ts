// As text: ended by a zero byte, and so that none is within, 0 and 1 are written as 01 01 and 01 02.
import { isBytes, type Key } from "@x/internal";
import type { Part } from "../part.js";
import type { Writer } from "../writer.js";
import { refuse } from "./numbers.js";
import { END, ESCAPE } from "./text.js";

export function bytesPart(key: Key): Part {
  const writeStart = (out: Writer, value: unknown): void => {
    for (const byte of isBytes(value) ? value : refuse(key, value)) {
      if (byte <= ESCAPE) out.byte(ESCAPE);
      out.byte(byte <= ESCAPE ? byte + 1 : byte);
    }
  };
  return {
    writeStart,
    write(out, value) {
      writeStart(out, value);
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
