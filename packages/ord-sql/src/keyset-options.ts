// The options of `keyset`, and their check against the row type.

import type { Inferring, Path } from "@x/internal/types";
import type { ColumnOptions, OrderByOptions } from "./order/options.js";

/** Options for {@link keyset}. */
export interface KeysetOptions extends OrderByOptions {
  /**
   * The field, or combination of fields, that is unique for each row. The order must include it.
   */
  readonly unique: string | readonly string[];
  /** The maximum page size. A larger `first` or `last` is a client error. */
  readonly maxSize?: number | undefined;
  /**
   * The page size when a request has neither `first` nor `last`. With only `before`, the page goes
   * backwards. It may not exceed `maxSize`.
   */
  readonly defaultSize?: number | undefined;
}

/**
 * `Loose` if the row's fields are not known, and otherwise `never`. For a row type that is a type
 * parameter, TypeScript resolves this index to `"loose"` too.
 */
type UnlessTyped<Row, Loose> = { loose: Loose }[[Row] extends [never]
  ? "loose"
  : [keyof Row] extends [never]
    ? "loose"
    : "~row" extends keyof Row
      ? "loose"
      : never];

/** The condition is deferred for a type parameter, so that no name is reported as unknown then. */
type NamedColumns<Row> = [Row] extends [infer Known]
  ? { readonly [Name in Path<Known>]?: string | ColumnOptions }
  : never;

type OneOrMany<Name> = Name | readonly Name[];

/** {@link KeysetOptions}, with the names checked against the row. One typed as `string` is not checked. */
export interface CheckedOptions<Row, Unique extends string> extends Omit<
  KeysetOptions,
  "unique" | "columns"
> {
  readonly unique:
    | OneOrMany<Path<Row>>
    | UnlessTyped<Row, OneOrMany<string>>
    | (string extends Unique ? OneOrMany<string> : never)
    | Inferring<Unique, OneOrMany<Unique>>;
  readonly columns?: NamedColumns<Row> | UnlessTyped<Row, KeysetOptions["columns"]> | undefined;
}
