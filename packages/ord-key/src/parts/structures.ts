// Values that have parts of their own, in a number or of a kind that only the value tells.
import { isRecord, type Key, type TypeNamed } from "@x/internal";
import type { Part } from "../part.js";
import type { Writer } from "../writer.js";
import { withTag } from "../rebuild.js";
import { readInteger, writeInteger } from "./integer.js";
import { refuse } from "./numbers.js";
import { readText, writeText } from "./text.js";

/** One of these comes before each element, and the other after the last. */
const END = 0;
const MORE = 1;

function writeAt(out: Writer, name: string | number, part: Part, value: unknown): void {
  try {
    part.write(out, value);
  } catch (error) {
    out.trail.unshift(name);
    throw error;
  }
}

export function listPart(key: Key, element: Part): Part {
  return {
    write(out, value) {
      const list: unknown[] = Array.isArray(value) ? value : refuse(key, value);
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

export function recordPart(key: Key, entry: Part): Part {
  return {
    write(out, value) {
      const record = isRecord(value) ? value : refuse(key, value);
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

export function variantsPart(
  { variantOf, tag, marks }: TypeNamed<"variants">,
  variants: readonly Part[],
): Part {
  const placeOf: Part = {
    write: (out, value) => writeInteger(out, variantOf(value)),
    read: readInteger,
  };
  return {
    write(out, value) {
      if (tag !== undefined && isRecord(value)) writeAt(out, tag, placeOf, value);
      else placeOf.write(out, value);
      variants[variantOf(value)]!.write(out, value);
    },
    read(input) {
      const place = Number(placeOf.read(input));
      const value = variants[place]!.read(input);
      return tag === undefined ? (marks[place] ?? value) : withTag(value, tag, marks[place]);
    },
  };
}
