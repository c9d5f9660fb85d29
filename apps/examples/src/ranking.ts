import * as Eq from "@x/eq";
import { number, ranks, reverse, sort, sortable, string, struct } from "@x/ord";
import { loadFlights } from "./datasets.js";
import { printTable } from "./print.js";

interface Airport {
  readonly airport: string;
  readonly routes: number;
}

// `sortable` lists what a table offers. Its `parse` takes text such as that of `?sort=`.
const columns = sortable<Airport>({ routes: number, airport: string }, { tiebreak: "airport" });

export function rankAirports(): void {
  const routes = Eq.uniq(loadFlights(), Eq.struct({ origin: Eq.string, destination: Eq.string }));
  const airports = Eq.group(routes, Eq.struct({ origin: Eq.string })).map((own) => ({
    airport: own[0].origin,
    routes: own.length,
  }));
  const board = sort(airports, columns.parse("-routes"));

  // The name breaks ties in the table, but not in the ranking: there a tie shares its rank.
  const rankings = ranks(board, struct({ routes: reverse(number) }));
  printTable(
    "Airports ranked by the number of their routes",
    board.slice(0, 20).map((row, i) => ({ rank: rankings[i]!, ...row })),
  );
}
