// The codecs for arrays, records and unions, whose structure depends on the value.
import type { Key, TypeNamed } from "@x/internal/plan";
import { isRecord } from "@x/internal/values";
import type { FieldCodec } from "../field-codec.js";
import type { Writer } from "../writer.js";
import { withTag } from "../rebuild.js";
import { readInteger, writeInteger } from "./integer.js";
import { throwInvalid } from "./numbers.js";
import { readText, writeText } from "./text.js";

/** `MORE` comes before each element, and `END` after the last. */
const END = 0;
const MORE = 1;

function writeAt(out: Writer, name: string | number, codec: FieldCodec, value: unknown): void {
  try {
    codec.write(out, value);
  } catch (error) {
    out.errorPath.unshift(name);
    throw error;
  }
}

export function listCodec(key: Key, element: FieldCodec): FieldCodec {
  return {
    write(out, value) {
      const list: unknown[] = Array.isArray(value) ? value : throwInvalid(key, value);
      for (let i = 0; i < list.length; i++) {
        out.byte(MORE);
        writeAt(out, i, element, list[i]);
      }
      out.byte(END);
    },
    read(input) {
      const list: unknown[] = [];
      while (input.byte() === MORE) list.push(element.read(input));
      return list;
    },
  };
}

export function recordCodec(key: Key, entry: FieldCodec): FieldCodec {
  return {
    write(out, value) {
      const record = isRecord(value) ? value : throwInvalid(key, value);
      for (const name of Object.keys(record).sort()) {
        out.byte(MORE);
        writeText(out, name, false);
        writeAt(out, name, entry, record[name]);
      }
      out.byte(END);
    },
    read(input) {
      const entries: [string, unknown][] = [];
      while (input.byte() === MORE) entries.push([readText(input), entry.read(input)]);
      return Object.fromEntries(entries);
    },
  };
}

export function variantsCodec(
  { variantOf, tag, marks }: TypeNamed<"variants">,
  variants: readonly FieldCodec[],
): FieldCodec {
  const variantCodec: FieldCodec = {
    write: (out, value) => writeInteger(out, variantOf(value)),
    read: readInteger,
  };
  return {
    write(out, value) {
      if (tag !== undefined && isRecord(value)) writeAt(out, tag, variantCodec, value);
      else variantCodec.write(out, value);
      variants[variantOf(value)]!.write(out, value);
    },
    read(input) {
      const variant = Number(variantCodec.read(input));
      const value = variants[variant]!.read(input);
      return tag === undefined ? (marks[variant] ?? value) : withTag(value, tag, marks[variant]);
    },
  };
}
