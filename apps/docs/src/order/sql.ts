// Writes the playground's order as SQL, for a table that holds the cells as the user supplied them.
import * as O from "@x/ord";
import { decimalLike } from "@x/ord-decimal";
import { orderBy, type ColumnOptions } from "@x/ord-sql";
import { MAX_LISTED_CELLS, missingTextsOf, ranksAgree, type Cells } from "./conversions.js";
import { INSTANCES, orderOf, type Key } from "./keys.js";

export const DIALECTS = { postgres: "PostgreSQL", sqlite: "SQLite" };

export type Dialect = keyof typeof DIALECTS;

/** The order of a key's SQL expression, and its column options. */
type Translation = { readonly instance: Key["instance"] } & ColumnOptions;

const literalOf = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** Throws if the order has no SQL. */
export function sqlOf(keys: readonly Key[], dialect: Dialect): string {
  const items = keys.map((key) => {
    const { instance, ...column } = translate(key, dialect);
    return orderBy(orderOf([{ ...key, instance }]), { dialect, columns: { [key.field]: column } });
  });
  return `ORDER BY\n  ${items.join(",\n  ")}`;
}

function translate({ field, instance, cells }: Key, dialect: Dialect): Translation {
  const ord = INSTANCES[instance];
  const present = cells.supplied.filter((_, i) => cells.values[i] != null);
  const isText = cells.supplied.some((cell) => typeof cell === "string");
  if (!isText) return { instance };
  if (!present.every((cell) => typeof cell === "string")) {
    throw new TypeError(
      `A column in SQL has one type, and ${JSON.stringify(field)} mixes text with others.`,
    );
  }

  const name = `"${field.replaceAll('"', '""')}"`;
  const text = missingTextsOf(cells).reduce(
    (sql, missing) => `NULLIF(${sql}, ${literalOf(missing)})`,
    name,
  );
  const own = text === name ? {} : { sql: text };
  const agrees = (convert: (cell: string) => unknown, by: O.Ord<never>): boolean =>
    ranksAgree(cells, ord, (cell) => convert(cell as string), by);

  if (instance === 'collated("en")' && dialect === "postgres" && agrees(String, ord)) {
    // English uses the root collation, which every build with ICU has.
    return { instance, collation: "und-x-icu", ...own };
  }
  if (instance === "number" || instance === "decimalLike") {
    const numeral = numeralOf(text, present, dialect, agrees);
    if (numeral) return { instance: "number", sql: numeral };
  } else if (
    instance === "codePoint"
      ? agrees(String, ord)
      : isIsoText(present) && agrees(String, O.codePoint)
  ) {
    return { instance: "codePoint", ...own };
  }
  return {
    instance: "number",
    sql: rearrangedDate(text, present, agrees) ?? listedRanks(name, cells, ord),
  };
}

type Agrees = (convert: (cell: string) => unknown, by: O.Ord<never>) => boolean;

const isIsoText = (cells: readonly string[]): boolean =>
  cells.every((cell) => /^(\d{4}-\d\d|\d\d:\d\d)/.test(cell));

/** Removes every character that is not part of the number, for whichever decimal mark fits. */
function numeralOf(
  text: string,
  cells: readonly string[],
  dialect: Dialect,
  agrees: Agrees,
): string | undefined {
  const characters = [...new Set(cells.flatMap((cell) => cell.match(/[^\d-]/gu) ?? []))];
  for (const mark of [".", ","]) {
    const changes = characters
      .filter((each) => each !== mark)
      .map((each): [string, string] => [each, ""]);
    if (mark === ",") changes.push([",", "."]);
    const clean = (cell: string): string =>
      changes.reduce((result, [from, to]) => result.replaceAll(from, to), cell);
    const isValid = cells.every((cell) => /^-?\d+(\.\d+)?$/.test(clean(cell)));
    // SQLite has no decimal type.
    if (
      !isValid ||
      !(dialect === "sqlite"
        ? agrees((cell) => Number(clean(cell)), O.number)
        : agrees(clean, decimalLike))
    ) {
      continue;
    }
    const cleaned = changes.reduce(
      (sql, [from, to]) => `REPLACE(${sql}, ${literalOf(from)}, ${literalOf(to)})`,
      text,
    );
    return `CAST(${cleaned} AS ${dialect === "sqlite" ? "REAL" : "numeric"})`;
  }
  return undefined;
}

/** Rewrites `31/01/2025` or `01/31/2025` as the number 20250131. */
function rearrangedDate(
  text: string,
  cells: readonly string[],
  agrees: Agrees,
): string | undefined {
  if (!cells.every((cell) => /^\d\d\D\d\d\D\d{4}$/.test(cell))) return undefined;
  for (const [month, day] of [
    [3, 0],
    [0, 3],
  ] as const) {
    if (
      !agrees(
        (cell) => cell.slice(6) + cell.slice(month, month + 2) + cell.slice(day, day + 2),
        O.codePoint,
      )
    ) {
      continue;
    }
    return `CAST(substr(${text}, 7) || substr(${text}, ${month + 1}, 2) || substr(${text}, ${day + 1}, 2) AS integer)`;
  }
  return undefined;
}

/** Where SQL has no rule for a column, each cell is listed with its rank. */
function listedRanks(name: string, { supplied, values }: Cells, ord: O.Ord<never>): string {
  const ranks = O.ranks(values, O.nullsLast(ord as O.Ord<unknown>));
  const listed = new Map(
    supplied.flatMap((cell, i) => (values[i] == null ? [] : [[cell as string, ranks[i]!]])),
  );
  if (listed.size > MAX_LISTED_CELLS) {
    throw new RangeError(
      `SQL has no rule for ${name}, and it has too many values to list. Convert it first.`,
    );
  }
  const cases = Array.from(listed, ([cell, rank]) => `\n    WHEN ${literalOf(cell)} THEN ${rank}`);
  return cases.length > 0 ? `CASE ${name}${cases.join("")}\n  END` : `CAST(NULL AS integer)`;
}
