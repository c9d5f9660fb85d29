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
function parseAll(text: string): { parsed: unknown; isByLine: boolean } {
  try {
    return { parsed: parseExactly(text.trim()), isByLine: false };
  } catch (error) {
    const lines = text.split("\n");
    const [first, second] = lines.map((line) => line.trim()).filter(Boolean);
    const isByLine = second !== undefined && /^\{.*\}$/.test(first!);
    if (!isByLine) {
      throw new SyntaxError(`That is not valid JSON: ${(error as Error).message}`, {
        cause: error,
      });
    }
    const parsed = lines.flatMap((line, i) => {
      try {
        return line.trim() === "" ? [] : [parseExactly(line)];
      } catch (cause) {
        throw new SyntaxError(`Line ${i + 1} is not valid JSON: ${(cause as Error).message}`, {
          cause,
        });
      }
    });
    return { parsed, isByLine };
  }
}

function isPlainJson(texts: readonly string[]): boolean {
  try {
    return texts.every(
      (text) => JSON.stringify(JSON.parse(text)) === JSON.stringify(parseExactly(text)),
    );
  } catch {
    return false;
  }
}

const MAX_DEPTH = 5;

/** Returns the non-empty arrays under an object's keys, each with its path. */
function listsIn(value: unknown, path: readonly string[]): [readonly string[], unknown[]][] {
  if (Array.isArray(value)) return value.length > 0 ? [[path, value]] : [];
  if (!isObject(value) || path.length === MAX_DEPTH) return [];
  return Object.entries(value).flatMap(([key, inner]) => listsIn(inner, [...path, key]));
}

export function readJson(text: string): Table {
  const { parsed, isByLine } = parseAll(text);
  const lists = listsIn(parsed, []);
  const ofObjects = lists.filter(([, list]) => list.some(isObject));
  const candidates = ofObjects.length > 0 ? ofObjects : lists;
  if (candidates.length > 1) {
    const names = candidates.slice(0, 5).map(([path]) => JSON.stringify(path.join(".")));
    throw new TypeError(
      `There is more than one list (${names.join(", ")}). Paste the one that you mean.`,
    );
  }
  const [path, list]: [readonly string[] | undefined, unknown[]] = candidates[0] ?? [
    undefined,
    isObject(parsed) ? [parsed] : [],
  ];
  const notes = path?.length ? [`The rows are those under ${JSON.stringify(path.join("."))}.`] : [];
  const isPlain = isPlainJson(isByLine ? text.split("\n").filter((line) => line.trim()) : [text]);
  const format = {
    kind: "json",
    isByLine,
    path,
    areObjects: list.some(isObject),
    isPlain,
  } as const;
  if (!format.areObjects) {
    return {
      ...tableOf(
        list.map((value) => ({ value })),
        notes,
      ),
      format,
    };
  }
  const invalid = list.findIndex((row) => row !== null && !isObject(row));
  if (invalid >= 0) {
    throw new TypeError(
      `Row ${invalid + 1} is not an object, but others are. Write it as { "value": ... }.`,
    );
  }
  const table = { ...tableOf(list.filter(isObject), notes), format };
  if (![...table.paths.values()].some(([field]) => /^\d+$/.test(field!))) return table;
  return withColumnOrder(table, (field) => text.indexOf(`${JSON.stringify(field)}:`));
}
