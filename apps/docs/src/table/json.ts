// Parses JSON, NDJSON and JavaScript literals to a table.

import JSON5 from "json5";
import { isObject, tableOf, withColumnOrder, type Table } from "./table.js";

/**
 * Matches a number, or else a string, a comment or a name, so that digits within those are skipped.
 */
const TOKEN =
  /"[^"\\]*(?:\\[^][^"\\]*)*"?|'[^'\\]*(?:\\[^][^'\\]*)*'?|\/\/.*|\/\*[^]*?(?:\*\/|$)|[\p{L}_$][\p{L}\d_$]*|(?<number>[+-]?\.?\d[\w.+-]*)/gu;

/** JSON5 also reads what is written in JavaScript, such as `{ id: 2 }`, but is much slower. */
function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return JSON5.parse(text);
  }
}

/** Parsing would round a long number, such as an identifier. As text it is sorted exactly. */
function parseExactly(text: string): unknown {
  // Any error comes from the user's own text, so that its position is right.
  const parsed = parse(text);
  const exact = text.replace(TOKEN, (token, number?: string) => {
    const isKept =
      !number ||
      /x/i.test(number) ||
      String(Number(number)) === number ||
      (number.length < 16 && !/e[+-]?\d{3}/i.test(number));
    return isKept ? token : `"${token}"`;
  });
  return exact.length === text.length ? parsed : parse(exact);
}

/** One JSON value, or else one on each line. */
function parseAll(text: string): unknown {
  try {
    return parseExactly(text.trim());
  } catch (error) {
    const lines = text.split("\n");
    const [first, second] = lines.map((line) => line.trim()).filter(Boolean);
    const isByLine = second !== undefined && /^\{.*\}$/.test(first!);
    if (!isByLine) {
      throw new SyntaxError(`That is not valid JSON: ${(error as Error).message}`, {
        cause: error,
      });
    }
    return lines.flatMap((line, i) => {
      try {
        return line.trim() === "" ? [] : [parseExactly(line)];
      } catch (cause) {
        throw new SyntaxError(`Line ${i + 1} is not valid JSON: ${(cause as Error).message}`, {
          cause,
        });
      }
    });
  }
}

const MAX_DEPTH = 5;

/** Returns the non-empty arrays under an object's keys, each with its path. */
function listsIn(value: unknown, path: readonly string[]): [string, unknown[]][] {
  if (Array.isArray(value)) return value.length > 0 ? [[path.join("."), value]] : [];
  if (!isObject(value) || path.length === MAX_DEPTH) return [];
  return Object.entries(value).flatMap(([key, inner]) => listsIn(inner, [...path, key]));
}

export function readJson(text: string): Table {
  const parsed = parseAll(text);
  const lists = listsIn(parsed, []);
  const ofObjects = lists.filter(([, list]) => list.some(isObject));
  const candidates = ofObjects.length > 0 ? ofObjects : lists;
  if (candidates.length > 1) {
    const names = candidates.slice(0, 5).map(([name]) => JSON.stringify(name));
    throw new TypeError(
      `There is more than one list (${names.join(", ")}). Paste the one that you mean.`,
    );
  }
  const [name, list] = candidates[0] ?? ["", isObject(parsed) ? [parsed] : []];
  const notes = name ? [`The rows are those under ${JSON.stringify(name)}.`] : [];
  if (!list.some(isObject)) {
    return tableOf(
      list.map((value) => ({ value })),
      notes,
    );
  }
  const invalid = list.findIndex((row) => row !== null && !isObject(row));
  if (invalid >= 0) {
    throw new TypeError(
      `Row ${invalid + 1} is not an object, but others are. Write it as { "value": ... }.`,
    );
  }
  const table = tableOf(list.filter(isObject), notes);
  if (![...table.paths.values()].some(([field]) => /^\d+$/.test(field!))) return table;
  return withColumnOrder(table, (field) => text.indexOf(`${JSON.stringify(field)}:`));
}
