// Encodes and decodes cursors. This is a stored format, specified in the guide: any change needs a
// new version.
import { show } from "@x/internal/errors";
import { createError } from "../errors.js";
import type { SortColumn } from "../order/sort-column.js";
import { fromBase64, toBase64, utf8Of } from "./utf8.js";
import { valueFrom, type Position, type Value } from "./value.js";

/** Thrown for a cursor that is corrupt, too long, or was created for another order. */
export class CursorError extends RangeError {
  override readonly name = "CursorError";
  /** The client is at fault. Express, Fastify and Koa respond with this status. */
  readonly statusCode: number = 400;
  /** Always `"INVALID_CURSOR"`. */
  readonly code: string = "INVALID_CURSOR";

  /** Also recognises errors from another copy of this package, such as its CommonJS build. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return Object.getPrototypeOf(this) === RangeError
      ? value instanceof RangeError && value.name === "CursorError"
      : super[Symbol.hasInstance](value);
  }
}

const VERSION = "2";
const MAX_LENGTH = 128 * 1024;
const FORM = /^(?<version>[12])(?<fingerprint>[\da-f]{8})(?<checksum>[\da-f]{8})(?<body>[\w-]+)$/;

/** Returns the 32-bit FNV-1a hash of a text's UTF-8 bytes, in hexadecimal. */
export function digestOf(text: string): string {
  return checksumOf(utf8Of(text));
}

/** The same, for a string with one byte per character. */
function checksumOf(bytes: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes.charCodeAt(i), 0x01000193);
  // Formatted in two halves, because engines are slow to format a number above 2^31.
  return fourDigitsOf(hash >>> 16) + fourDigitsOf(hash & 0xffff);
}

const fourDigitsOf = (half: number): string => half.toString(16).padStart(4, "0");

/** Identifies an order. Column names are excluded, so that a column can be renamed. */
export function fingerprintOf(dialect: string, sortColumns: readonly SortColumn[]): string {
  const described = sortColumns.map(
    ({ field, kind, direction, missing, collation, isBytewise, ranking }) => [
      field,
      kind,
      direction,
      missing,
      isBytewise ? true : (collation ?? null),
      ranking
        ? [
            ranking.listed.map(([value, rank]) => [String(value), rank]),
            ranking.ofNull,
            ranking.ofOthers,
          ]
        : null,
    ],
  );
  return digestOf(JSON.stringify([dialect, described]));
}

export function writeCursor(fingerprint: string, { isRow, values }: Position): string {
  const encodedValues = values.map((value) => value && `${value.type}=${value.text}`);
  const body = toBase64(JSON.stringify([isRow ? "row" : "before", ...encodedValues]));
  const cursor = VERSION + fingerprint + checksumOf(VERSION + fingerprint + body) + body;
  if (cursor.length <= MAX_LENGTH) return cursor;
  const texts = values.map((value) => value?.text).join();
  const problem = `a row's keys need a cursor of more than ${MAX_LENGTH} characters (${show(texts)})`;
  throw createError("KEY_TOO_LONG", `read: ${problem}; limit the length of the column`);
}

export function throwInvalidCursor(problem: string, cursor: unknown): never {
  throw new CursorError(
    `page: the cursor ${problem} (${show(cursor)}); start again from the first page`,
  );
}

/** The type of a value from version 1, which recorded none. */
export const UNTYPED = "";

export function readCursor(fingerprint: string, count: number, cursor: unknown): Position {
  if (typeof cursor !== "string") throwInvalidCursor("is not a string", cursor);
  if (cursor.length > MAX_LENGTH) {
    throwInvalidCursor(`is longer than ${MAX_LENGTH} characters`, cursor);
  }
  const groups = FORM.exec(cursor.trim())?.groups;
  if (!groups) {
    throwInvalidCursor(
      /^[3-9][\da-f]{16}/.test(cursor) ? "is from a newer release" : "is corrupt",
      cursor,
    );
  }
  const isFirstVersion = groups.version === "1";
  if (
    groups.checksum !==
    checksumOf((isFirstVersion ? "" : VERSION) + groups.fingerprint! + groups.body!)
  ) {
    throwInvalidCursor("is corrupt", cursor);
  }
  if (groups.fingerprint !== fingerprint) {
    throwInvalidCursor("was created for another order", cursor);
  }
  const body = parseBody(groups.body!);
  const items: unknown[] = Array.isArray(body) ? body : [];
  const [anchor, ...encodedValues] = isFirstVersion ? ["row", ...items] : items;
  const isWhole =
    anchor === "row"
      ? encodedValues.length === count
      : anchor === "before" && encodedValues.length > 0 && encodedValues.length <= count;
  if (
    !isWhole ||
    !encodedValues.every((encoded) => encoded === null || typeof encoded === "string")
  ) {
    throwInvalidCursor("does not hold one value for each key", cursor);
  }
  const read = (text: string): Value =>
    isFirstVersion ? { type: UNTYPED, text } : valueFrom(text);
  return {
    isRow: anchor === "row",
    values: encodedValues.map((text) => (text === null ? null : read(text))),
  };
}

function parseBody(body: string): unknown {
  try {
    return JSON.parse(fromBase64(body));
  } catch {
    return undefined;
  }
}
