// Converts the playground's sort keys to an order.

import * as O from "@x/ord";
import { exactInstant, timeOfDay } from "@x/ord-date";
import { decimalLike } from "@x/ord-decimal";
import type { ColumnType, Conversion } from "../table/column.js";
import type { Row } from "../table/table.js";

export const INSTANCES: Record<ColumnType, O.Ord<never>> = {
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
  readonly conversion: Conversion | undefined;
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
