import { checkOptions, entriesOf, fromClient, show } from "@x/internal";
import { lexicographic } from "../combinators.js";
import type { Ord, OrdLike } from "../../ord.js";
import { columnOf, computedColumn } from "./columns.js";
import type { Path, ValueAt } from "./paths.js";
import { readRequest, readSigned } from "./request.js";
import type { Choice } from "./grid-state.js";

/** Options for {@link sortable}. */
export interface SortableOptions<Row, Computed extends string = never> {
  /** One of the fields, which no two rows share. It is added last, ascending, unless it was named. */
  readonly tiebreak?: Path<Row> | Computed | undefined;
  /** More names, each with an order on the whole row, for columns that are not fields. */
  readonly computed?: { readonly [Name in Computed]: OrdLike<Row> } | undefined;
}

/** The orders that a table or an API offers. Its functions work detached. */
export interface Sortable<Row, Computed extends string = never> {
  /** The order by these fields. A minus before a name makes that field descend. */
  readonly by: (...fields: readonly `${"" | "-" | "+"}${Path<Row> | Computed}`[]) => Ord<Row>;
  /**
   * The order that untrusted input asks for: `"-price,name"`, `"price desc, name ASC"`,
   * `"price:desc"`, a list of those, or the sorting state of TanStack Table, AG Grid, MUI X, Ant
   * Design or React Aria.
   *
   * Nothing, or empty text, leaves only the tiebreak. Anything wrong is a `RangeError` with a
   * `statusCode` of 400, whose message may be shown to the client. So is text of more than 2,000
   * characters.
   */
  readonly parse: (request: unknown) => Ord<Row>;
}

/**
 * Lists the fields that rows may be sorted by, each with its order. Dots lead to a nested field.
 *
 * A descending field has its values turned round, and its missing values where its order puts them.
 * A missing object on the way to a nested field counts as a missing value.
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
export function sortable<Row>(
  fields: NoInfer<{ readonly [P in Path<Row>]?: OrdLike<ValueAt<Row, P>> }>,
  options?: NoInfer<SortableOptions<Row>>,
): Sortable<Row>;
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
  const refuse = (problem: string, name: unknown, remedy: string = "use"): never => {
    const advice =
      columns.size > 0 ? `${remedy} ${[...columns.keys()].join(", ")}` : "no fields are listed";
    throw new RangeError(`sortable: ${problem} (${show(name)}); ${advice}`);
  };
  const tiebreak = options.tiebreak;
  if (tiebreak !== undefined && !isField(tiebreak)) {
    refuse("the tiebreak is not one of the fields", tiebreak);
  }

  const orderOf = (choices: readonly Choice[]): Ord<Row> => {
    const chosen = new Map<string, Ord<unknown>>();
    for (const { name, isDescending } of choices) {
      const column = columns.get(name) ?? refuse("unknown field", name);
      if (chosen.has(name)) refuse("a field is named twice", name, "use each at most once of");
      chosen.set(name, isDescending ? column.descending : column.ascending);
    }
    if (tiebreak !== undefined && !chosen.has(tiebreak)) {
      chosen.set(tiebreak, columns.get(tiebreak)!.ascending);
    }
    return lexicographic(...chosen.values());
  };
  const readName = (name: unknown): Choice =>
    typeof name === "string" ? readSigned(name, isField) : refuse("expected a field's name", name);
  return {
    by: (...names) => orderOf(names.map(readName)),
    parse(request) {
      try {
        return orderOf(readRequest(request, isField));
      } catch (error) {
        throw error instanceof RangeError ? fromClient(error) : error;
      }
    },
  };
}
