// `compile` generates one column that stands for all the keys of its order.
import type { Column } from "./column.js";
import type { Runs } from "./runs.js";
import type { Sorting, Values } from "./sorting.js";

/** Where `compile` leaves the maker of that column on a `compare` function, for `sort` to find. */
export const COLUMN: unique symbol = /* @__PURE__ */ Symbol.for("@x/ord/column@1");

/** The column leaves long shuffled runs to `sortByKeys`, since radix beats any comparison there. */
export type MakeColumn = (
  sorting: Pick<Sorting, "rows" | "row" | "otherRow">,
  values: Values,
  sortByKeys: (runs: Runs, ties: Runs | undefined) => void,
) => Column;
