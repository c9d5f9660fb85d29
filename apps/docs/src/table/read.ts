import { readDelimited } from "./delimited.js";
import { readJson } from "./json.js";
import type { Table } from "./table.js";

/** Longer text would freeze the page at each keystroke. */
export const MAX_LENGTH = 5_000_000;

/** Reads CSV, a spreadsheet's paste, JSON or NDJSON. */
export function readTable(given: string): Table {
  if (given.length > MAX_LENGTH) {
    throw new RangeError("That is over 5 million characters. Paste fewer rows.");
  }
  const text = given.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  if (text.trim() === "") {
    throw new SyntaxError("Paste rows from a spreadsheet, CSV or JSON, or drop a file.");
  }
  // A CSV file may start with a name in brackets, such as [id].
  const isJson = /^\s*(\{|\[\s*([[\]{"'\d-]|true|false|null|$))/.test(text);
  return isJson ? readJson(text.trim()) : readDelimited(text);
}

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8";
}

/** A file's text, and a note if its encoding was a guess. */
export function decodeFile(bytes: Uint8Array): { text: string; note?: string } {
  const encoding = encodingOf(bytes);
  let decoded: { text: string; note?: string };
  try {
    decoded = { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    const note =
      "The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as UTF-8.";
    decoded = { text: new TextDecoder("windows-1252").decode(bytes), note };
  }
  if (!decoded.text.includes("\0")) return decoded;
  throw new TypeError(
    "That file is not text in UTF-8 or UTF-16. Save a workbook as CSV, or copy its cells and paste them.",
  );
}
