export type Row = Readonly<Record<string, unknown>>;

/** Longer text would freeze the page at each keystroke. */
const MAX_LENGTH = 5_000_000;
const MAX_FIELDS = 200;

/** Reads pasted JSON, which must be a list of objects. */
export function parseRows(text: string): Row[] {
  if (text.length > MAX_LENGTH) {
    throw new RangeError("That is over 5 million characters. Paste fewer rows.");
  }
  if (text.trim() === "") {
    throw new SyntaxError('Paste a list of objects, such as [{ "name": "Ada" }].');
  }
  const parsed: unknown = JSON.parse(text.trim(), refuseRounded);
  if (!Array.isArray(parsed)) throw new TypeError("Expected a list. Put the rows between [ and ].");

  const rows = parsed.map((row: unknown, i): Row => {
    if (typeof row !== "object" || row === null || Array.isArray(row)) {
      throw new TypeError(`Row ${i + 1} is not an object. Write it as { "value": ... }.`);
    }
    // With no prototype, a row that lacks a field called "constructor" does not inherit one.
    return Object.assign(Object.create(null) as Row, row);
  });
  const { length } = fieldsOf(rows);
  if (length === 0) throw new RangeError("There is nothing to sort by. Add a row with a field.");
  if (length > MAX_FIELDS) {
    throw new RangeError(`The rows have over ${MAX_FIELDS} fields. Paste fewer.`);
  }
  return rows;
}

/** JSON.parse rounds long whole numbers, such as identifiers, which could then sort wrongly. */
function refuseRounded(field: string, value: unknown): unknown {
  const size = typeof value === "number" ? Math.abs(value) : 0;
  if (size <= Number.MAX_SAFE_INTEGER || (size >= 1e21 && size < Infinity)) return value;
  throw new RangeError(
    `A number in ${JSON.stringify(field.slice(0, 40))} is too large to keep exactly. Put it in quotes.`,
  );
}

export function fieldsOf(rows: readonly Row[]): string[] {
  const fields = new Set<string>();
  for (const row of rows) for (const field of Object.keys(row)) fields.add(field);
  return [...fields];
}

const MAX_CELL = 60;

export function cellText(value: unknown): string {
  if (value === undefined) return "";
  if (value instanceof Date) return value.toISOString().slice(0, 16).replace("T", " ");
  const text = typeof value === "string" ? value : JSON.stringify(value);
  return text.length > MAX_CELL ? `${text.slice(0, MAX_CELL)}…` : text;
}
