// `sortable`: an allowlist of sort fields, from which tables and APIs build an order.

import { checkOptions, entriesOf } from "@x/internal/arguments";
import { asClientError, show } from "@x/internal/errors";
import type { Inferring, Path, ValueAt } from "@x/internal/types";
import { lexicographic } from "../combinators.js";
import type { Ord, OrdLike } from "../../ord.js";
import { aliasResolver } from "./aliases.js";
import { columnOf, computedColumn } from "./columns.js";
import { readRequest, readSigned } from "./request.js";
import type { SortField } from "./grid-state.js";

/** Options for {@link sortable}. */
export interface SortableOptions<Row, Computed extends string = never> {
  /**
   * A field that is unique for each row. It is appended in ascending order, unless it was
   * requested.
   */
  readonly tiebreak?: Path<Row> | Computed | undefined;
  /** Columns that are not fields, each with a name and an order on the whole row. */
  readonly computed?: { readonly [Name in Computed]: OrdLike<Row> } | undefined;
}

type Signed<Name extends string> = `${"" | "-" | "+"}${Name}`;

/** A name that is known only at run time is checked then. */
type OnlyDeclared<Names extends readonly string[], Declared extends string> = {
  readonly [K in keyof Names]: string extends Names[K] ? string : Signed<Declared>;
};

/** The orders that a table or an API offers. Its functions do not use `this`. */
export interface Sortable<Row, Computed extends string = never, Declared extends string = string> {
  /**
   * Returns the order by these fields. A minus before a name makes that field descending. A field that
   * was not declared is a compile error, unless `sortable` was given a type argument.
   */
  readonly by: string extends Declared
    ? (...fields: readonly Signed<Path<Row> | Computed>[]) => Ord<Row>
    : <Names extends readonly string[]>(
        ...fields: Names & OnlyDeclared<Names, Declared | Computed>
      ) => Ord<Row>;
  /**
   * Returns the order that untrusted input requests: `"-price,name"`, `"price desc, name ASC"`,
   * `"price:desc"`, an array of those, or the sort state of TanStack Table, AG Grid, MUI X, Ant
   * Design, React Aria, Angular Material, Vuetify, PrimeReact or Element Plus.
   *
   * An empty request orders by the tiebreak alone. Invalid input, or more than 2,000 characters,
   * throws a `RangeError` with a `statusCode` of 400 and the `code` `"INVALID_SORT"`, whose message is safe to show to the client.
   */
  readonly parse: (request: unknown) => Ord<Row>;
}

/**
 * Declares the fields that rows may be sorted by, each with its order. Use dots for a nested field.
 *
 * A descending field has its values reversed, but keeps its null placement. A missing object on the
 * path to a nested field counts as a missing value.
 *
 * @example
 * ```ts
 * type Product = { id: number; price: number | null };
 * const products = sortable<Product>({ price: nullsLast(number), id: number }, { tiebreak: "id" });
 *
 * const rows = [{ id: 1, price: null }, { id: 3, price: 5 }, { id: 2, price: 5 }];
 * sort(rows, products.by("-price")).map((row) => row.id); // => [2, 3, 1]
 * products.parse("cost"); // throws RangeError: sortable: unknown field ("cost"); use price, id
 * ```
 */
export function sortable<Row, Computed extends string = string>(
  fields: NoInfer<{ readonly [P in Path<Row>]?: OrdLike<ValueAt<Row, P>> }>,
  options: NoInfer<SortableOptions<Row, Computed> & { readonly computed: object }>,
): Sortable<Row, Computed>;
/** With no `computed` columns, `by` takes only the row's own fields. */
export function sortable<Row, Declared extends string | number = string>(
  fields:
    | NoInfer<{ readonly [P in Path<Row>]?: OrdLike<ValueAt<Row, P>> }>
    | Inferring<Declared, Record<Declared, unknown>>,
  options?: NoInfer<SortableOptions<Row>>,
): Sortable<Row, never, `${Declared}`>;
export function sortable<Row>(
  fields: object,
  options: SortableOptions<Row, string> = {},
): Sortable<Row, string> {
  checkOptions("sortable", options, ["tiebreak", "computed"]);
  const entries = entriesOf<OrdLike<unknown>>("sortable", fields);
  const columns = new Map(entries.map(([path, ord]) => [path, columnOf(path, ord)]));
  for (const [name, ord] of entriesOf<OrdLike<unknown>>("sortable", options.computed ?? {})) {
    if (columns.has(name)) {
      throw new RangeError(
        `sortable: a computed column has a field's name (${show(name)}); rename it`,
      );
    }
    columns.set(name, computedColumn(name, ord));
  }
  const isField = (name: string): boolean => columns.has(name);
  const resolve = aliasResolver([...columns.keys()]);
  const throwInvalid = (problem: string, name: unknown, fix: string = "use"): never => {
    const advice =
      columns.size > 0 ? `${fix} ${[...columns.keys()].join(", ")}` : "no fields are listed";
    throw new RangeError(`sortable: ${problem} (${show(name)}); ${advice}`);
  };
  const tiebreak = options.tiebreak;
  if (tiebreak !== undefined && !isField(tiebreak)) {
    throwInvalid("the tiebreak is not one of the fields", tiebreak);
  }

  const orderOf = (sortFields: readonly SortField[]): Ord<Row> => {
    const chosen = new Map<string, Ord<unknown>>();
    for (const { name, isDescending } of sortFields) {
      const column = columns.get(name) ?? throwInvalid("unknown field", name);
      if (chosen.has(name)) {
        throwInvalid("a field is named twice", name, "use each at most once of");
      }
      chosen.set(name, isDescending ? column.descending : column.ascending);
    }
    if (tiebreak !== undefined && !chosen.has(tiebreak)) {
      chosen.set(tiebreak, columns.get(tiebreak)!.ascending);
    }
    return lexicographic(...chosen.values());
  };
  const readName = (name: unknown): SortField =>
    typeof name === "string"
      ? readSigned(name, isField)
      : throwInvalid("expected a field's name", name);
  return {
    by: (...names) => orderOf(names.map(readName)),
    parse(request) {
      try {
        const requested = readRequest(request, (name) => isField(resolve(name)));
        return orderOf(requested.map((field) => ({ ...field, name: resolve(field.name) })));
      } catch (error) {
        throw error instanceof RangeError ? asClientError(error, "INVALID_SORT") : error;
      }
    },
  };
}
