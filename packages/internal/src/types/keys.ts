// Checks a key against a row type: a field name, a dotted path or a function of the row.

import type { Path, ValueAt } from "./paths.js";

/** A key, for TypeScript to infer and for editors to complete. */
export type Key<Row> = Path<Row> | (keyof Row & number) | ((row: Row) => unknown);

/** The type of a key's values. */
export type KeyValue<Row, K> = K extends (row: never) => infer Value
  ? Value
  : unknown extends Row
    ? unknown
    : ValueAt<Row, K>;

/** `Loose` if the row type is a type parameter, for which no condition can be resolved. */
export type IfGeneric<Row, Loose> = { loose: Loose }[[Row] extends [never] ? "loose" : never];

/** The keys of a row type that is a type parameter, as far as its constraint shows them. */
export type GenericKey<Row> =
  keyof Row | `${keyof Row & string}.${string}` | ((row: Row) => unknown);

/** Beside a checked key, this types a function that is written inline, and admits a generic row's keys. */
export type UncheckedKey<Row, Argument = Row> =
  NoInfer<(row: Argument) => never> | NoInfer<IfGeneric<Row, GenericKey<Row>>>;
