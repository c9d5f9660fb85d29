// Benchmarks of `sortable` and `ranks`.

import { codePoint, ranks, sort, string, struct } from "@x/ord";
import { doubleName, film, generate } from "../data.js";
import { filmColumns, filmOrder } from "../films.js";
import type { Workload } from "../harness.js";

const ROWS = 100_000;

export const tables: Workload[] = [
  {
    name: "tables: films through sortable",
    prepare() {
      const rows = generate(ROWS, film);
      return {
        rows: ROWS,
        ours: () => sort(rows, filmColumns.parse("genre,-rating,title")),
        peers: { "our own struct": () => sort(rows, filmOrder) },
      };
    },
  },
  {
    name: "tables: ranks of films",
    prepare() {
      const rows = generate(ROWS, film);
      return {
        rows: ROWS,
        ours: () => ranks(rows, filmOrder),
        peers: { "our own sort": () => sort(rows, filmOrder) },
        // Ranks are checked by putting the rows in their order.
        normalise: (result: unknown[]) =>
          typeof result[0] === "number"
            ? [...rows.keys()]
                .sort((i, j) => Number(result[i]) - Number(result[j]))
                .map((i) => rows[i])
            : result,
      };
    },
  },
  {
    name: "tables: names by codePoint",
    prepare() {
      const rows = generate(ROWS, (random) => ({ name: doubleName(random) }));
      return {
        rows: ROWS,
        ours: () => sort(rows, struct({ name: codePoint })),
        peers: { "our own string": () => sort(rows, struct({ name: string })) },
      };
    },
  },
];
