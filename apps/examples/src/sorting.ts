import * as Eq from "@x/eq";
import { contramap, date, largest, number, reverse, sort, string, struct } from "@x/ord";
import { loadFlights, type Flight } from "./datasets.js";
import { minute, printTable } from "./print.js";

// An order is a plain value. Each later field breaks the ties of those before it.
const boardOrder = struct({ origin: string, delay: reverse(number), date });

// `contramap` orders rows by whatever a function returns.
const byDelay = contramap(number, (flight: Flight) => flight.delay);

// Equalities compose too. This one looks at two fields and ignores the rest.
const sameRoute = Eq.struct({ origin: Eq.string, destination: Eq.string });

export function sortFlights(): void {
  const flights = loadFlights();

  // `sort` sees which keys the order reads, and radix-sorts them. It returns a new array.
  const board = sort(flights, boardOrder);
  printTable("Flights by origin, then delay descending, then date", board.slice(0, 10).map(toRow));

  // When only a few rows are wanted, `largest` and `smallest` do not sort the rest.
  printTable("The ten worst delays", largest(flights, 10, byDelay).map(toRow));

  // `sameRoute` has a hash because its fields do, so `uniq` takes linear time.
  const routes = Eq.uniq(flights, sameRoute);
  console.log(`\n${flights.length} flights fly ${routes.length} distinct routes.`);
}

function toRow({ origin, destination, delay, date }: Flight): Record<string, string | number> {
  return { origin, destination, delay, date: minute(date) };
}
