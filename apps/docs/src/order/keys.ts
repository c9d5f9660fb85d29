// Turns the playground's sort keys into an order, its TypeScript source and its SQL.

import * as O from "@x/ord";
import { exactInstant, timeOfDay } from "@x/ord-date";
import { decimalLike } from "@x/ord-decimal";
import { orderBy } from "@x/ord-sql";
import type { ColumnType } from "../table/column.js";
import type { Row } from "../table/table.js";

const INSTANCES: Record<ColumnType, O.Ord<never>> = {
  number: O.number,
  decimalLike,
  exactInstant,
  date: O.date,
  timeOfDay,
  boolean: O.boolean,
  codePoint: O.codePoint,
  natural: O.natural,
  'collated("en")': O.collated("en"),
  deep: O.deep,
};

const ADAPTERS: Partial<Record<ColumnType, string>> = {
  decimalLike: "@x/ord-decimal",
  exactInstant: "@x/ord-date",
  timeOfDay: "@x/ord-date",
};

/** The type of a column's values, where it is not `string`. */
const VALUE_TYPES: Partial<Record<ColumnType, string>> = {
  number: "number",
  date: "Date",
  boolean: "boolean",
  deep: "unknown",
};

/** What the user chose for one key. */
export interface Choice {
  readonly id: number;
  readonly field: string;
  readonly descending: boolean;
  readonly missing: "nullsLast" | "nullsFirst" | "none";
}

/** That, and what is known of its column. */
export interface Key extends Choice {
  readonly instance: ColumnType;
  readonly path: readonly string[];
}

function orderOfKey({ field, instance, descending, missing }: Key): O.Ord<Row> {
  let ord = INSTANCES[instance] as O.Ord<unknown>;
  if (descending) ord = O.reverse(ord);
  if (missing !== "none") ord = missing === "nullsLast" ? O.nullsLast(ord) : O.nullsFirst(ord);
  return O.struct({ [field]: ord });
}

export function orderOf(keys: readonly Key[]): O.Ord<Row> {
  return O.lexicographic(...keys.map(orderOfKey));
}

/** What is wrong with using `key` on `rows`, even where no tie would lead a sort to read it. */
export function check(key: Key, rows: readonly Row[]): void {
  O.minMax(rows, orderOf([key]));
}

/** The same order for PostgreSQL. It throws if there is none. */
export function sqlOf(keys: readonly Key[]): string {
  const items = keys.map((key) => {
    const columns =
      key.instance === 'collated("en")' ? { [key.field]: { collation: "en-x-icu" } } : {};
    return orderBy(orderOfKey(key), { dialect: "postgres", columns });
  });
  return `ORDER BY\n  ${items.join(",\n  ")}`;
}

const isIdentifier = (field: string): boolean => /^[a-z_$][\w$]*$/i.test(field);

/** A field's name is only ever an identifier or a string literal. */
function accessOf(field: string, depth: number): string {
  if (isIdentifier(field)) return `${depth > 0 ? "?" : ""}.${field}`;
  return `${depth > 0 ? "?." : ""}[${JSON.stringify(field)}]`;
}

const propertyOf = (field: string): string => (isIdentifier(field) ? field : JSON.stringify(field));

function rowTypeOf(keys: readonly Key[]): string {
  const fields = keys.map(({ field, instance, missing }) => {
    const type = `${VALUE_TYPES[instance] ?? "string"}${missing === "none" ? "" : " | null"}`;
    return `  ${propertyOf(field)}: ${type};\n`;
  });
  return `type Row = {\n${fields.join("")}};\n`;
}

/** An object literal holds each name once, moves whole numbers first, and has its own use for `__proto__`. */
function fitsStruct(keys: readonly Key[]): boolean {
  return (
    new Set(keys.map(({ field }) => field)).size === keys.length &&
    keys.every(({ path }) => path.length === 1 && !/^(\d+|__proto__)$/.test(path[0]!))
  );
}

/** The source of the same order, for rows that are nested as the user's are. */
export function codeOf(keys: readonly Key[]): string {
  const combinator = fitsStruct(keys) ? "struct" : "lexicographic";
  const names = new Set([combinator, "sort"]);
  const imports = new Set<string>();
  const call = (name: string, argument: string): string => {
    names.add(name);
    return `${name}(${argument})`;
  };
  const lines = keys.map(({ path, instance, descending, missing }) => {
    let ord: string = instance;
    if (ADAPTERS[instance]) imports.add(`import { ${instance} } from "${ADAPTERS[instance]}";\n`);
    else names.add(instance.split("(")[0]!);
    if (descending) ord = call("reverse", ord);
    if (missing !== "none") ord = call(missing, ord);
    const [name] = path as [string];
    if (combinator === "struct") {
      return `  ${propertyOf(name)}: ${ord},\n`;
    }
    return `  ${call("contramap", `${ord}, (row) => row${path.map(accessOf).join("")}`)},\n`;
  });
  const core = `import { ${O.sort(names, O.string).join(", ")} } from "@x/ord";\n`;
  const body =
    combinator === "struct"
      ? `${rowTypeOf(keys)}const order = struct<Row>({\n${lines.join("")}});\nconst sorted = sort(rows, order);`
      : `const sorted = sort(rows, lexicographic(\n${lines.join("")}));`;
  return `${core}${[...imports].join("")}\n${body}`;
}
