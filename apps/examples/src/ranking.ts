import { by, groupBy, uniq } from "@x/eq";
import { number, ranks, reverse, sortBy, struct } from "@x/ord";
import { loadFlights } from "./datasets.js";
import { printTable } from "./print.js";

export function rankAirports(): void {
  const routes = uniq(
    loadFlights(),
    by((flight) => [flight.origin, flight.destination]),
  );
  const airports = Array.from(groupBy(routes, "origin"), ([airport, own]) => ({
    airport,
    routes: own.length,
  }));
  const board = sortBy(airports, "-routes", "airport");

  // The name breaks ties in the table, but not in the ranking: there a tie shares its rank.
  const rankings = ranks(board, struct({ routes: reverse(number) }));
  printTable(
    "Airports ranked by the number of their routes",
    board.slice(0, 20).map((row, i) => ({ rank: rankings[i]!, ...row })),
  );
}
