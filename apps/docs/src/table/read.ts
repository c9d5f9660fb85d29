// Detects the format of pasted or uploaded text, and parses it to a table.

import { readDelimited } from "./delimited.js";
import { readJson } from "./json.js";
import type { Table } from "./table.js";

/** Longer text would freeze the page at each keystroke. */
export const MAX_LENGTH = 5_000_000;

/** A block of code in Markdown, as copied from a chat or a README. */
const FENCED = /^```\w*\n([^]*)\n```$/;

/** Lines that some programs write above their JSON. */
const COMMENT = /^\s*(\/\/|#|$)/;

/** A CSV file may start with a name in brackets, such as [id]. */
const JSON_START = /^\s*(\{|\[\s*([[\]{"'\d-]|true|false|null|$))/;

const withoutFence = (text: string): string => FENCED.exec(text.trim())?.[1] ?? text;

/** The comments become empty lines, so that an error counts lines as the user does. */
function withoutComments(text: string): string {
  const lines = text.split("\n");
  return lines
    .fill(
      "",
      0,
      lines.findIndex((line) => !COMMENT.test(line)),
    )
    .join("\n");
}

/** Reads CSV, a spreadsheet's paste, JSON, NDJSON or a JavaScript literal. */
export function readTable(given: string, hasHeader?: boolean): Table {
  if (given.length > MAX_LENGTH) {
    throw new RangeError("That is over 5 million characters. Paste fewer rows.");
  }
  const whole = given.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const text = withoutFence(whole);
  if (text.trim() === "") {
    throw new SyntaxError("Paste rows from a spreadsheet, CSV or JSON, or drop a file.");
  }
  const cleaners = text === whole ? [] : ["withoutFence"];
  const code = withoutComments(text);
  if (!JSON_START.test(code)) return { ...readDelimited(text, hasHeader), cleaners };
  if (code.trim() !== text.trim()) cleaners.push("withoutComments");
  return { ...readJson(code), cleaners };
}
