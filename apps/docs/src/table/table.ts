// The playground's table model: flat rows with named columns.

/** A row by the names of its columns. It has no prototype, so it inherits no column. */
export type Row = Readonly<Record<string, unknown>>;

/** How to load the same rows from a file, for the copied code. */
export type Format =
  | {
      readonly kind: "delimited";
      readonly delimiter: string;
      /** The lines above the first row that are not blank. */
      readonly skipped: number;
      readonly width: number;
      /** The index of each column, by its name. */
      readonly columns: ReadonlyMap<string, number>;
    }
  | {
      readonly kind: "json";
      readonly isByLine: boolean;
      /** The fields that contain the list, or `undefined` if the file is one row. */
      readonly path: readonly string[] | undefined;
      readonly areObjects: boolean;
      /** Whether `JSON.parse` alone reads it, and rounds no number. */
      readonly isPlain: boolean;
    };

export interface Table {
  readonly rows: readonly Row[];
  readonly format?: Format;
  /** The functions of `read.ts` that its text needs before it is parsed. */
  readonly cleaners?: readonly string[];
  /** Each column's name, and the fields that lead to it in the user's own rows. */
  readonly paths: ReadonlyMap<string, readonly string[]>;
  /** What was assumed or left out in reading it. */
  readonly notes: readonly string[];
  /** For delimited text, whether its first row was taken as the names of the columns. */
  readonly hasHeader?: boolean;
}

const MAX_COLUMNS = 200;
/** What lies deeper than this stays one value. */
const MAX_DEPTH = 5;

export const isObject = (value: unknown): value is Row =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);

/** Lays nested fields out as columns of their own, named as in `maker.country`. */
export function tableOf(objects: readonly Row[], notes: readonly string[] = []): Table {
  const names = new Map<string, string>();
  const paths = new Map<string, readonly string[]>();

  function nameOf(path: readonly string[]): string {
    const id = JSON.stringify(path);
    let name = names.get(id);
    if (name !== undefined) return name;
    if (paths.size === MAX_COLUMNS) {
      throw new RangeError(`The rows have over ${MAX_COLUMNS} fields. Paste fewer.`);
    }
    name = unusedName(path.join("."), paths);
    names.set(id, name);
    paths.set(name, path);
    return name;
  }

  function fill(row: Record<string, unknown>, object: Row, above: readonly string[]): Row {
    for (const [field, value] of Object.entries(object)) {
      if (isObject(value) && above.length < MAX_DEPTH) fill(row, value, [...above, field]);
      else row[nameOf([...above, field])] = value;
    }
    return row;
  }

  const rows = objects.map((object) => fill(Object.create(null) as Row, object, []));
  if (paths.size === 0) {
    throw new RangeError("There is nothing to sort by. Add a row with a field.");
  }
  return { rows, paths, notes };
}

/** Puts the columns in the order of their `positionOf`. An object would list names such as 2024 first. */
export function withColumnOrder(table: Table, positionOf: (name: string) => number): Table {
  const positions = new Map(
    Array.from(table.paths.values(), ([name]) => [name, positionOf(name!)]),
  );
  const paths = [...table.paths].sort(([, [a]], [, [b]]) => positions.get(a)! - positions.get(b)!);
  return { ...table, paths: new Map(paths) };
}

export function unusedName(wanted: string, taken: { has(name: string): boolean }): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted} (${count})`;
  return name;
}

const MAX_CELL = 60;

export function cellText(value: unknown): string {
  if (value == null) return "";
  if (value instanceof Date) return value.toISOString().slice(0, 16).replace("T", " ");
  const text =
    typeof value === "string" || typeof value === "number" ? String(value) : JSON.stringify(value);
  return text.length > MAX_CELL ? `${text.slice(0, MAX_CELL)}…` : text;
}
