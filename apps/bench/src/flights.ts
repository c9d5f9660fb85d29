// The three-key order of flights, composed and hand-written.

import { contramap, date, lexicographic, number, reverse, string, type Ord } from "@x/ord";
import type { Flight } from "./data.js";

export const origin = (flight: Flight): string => flight.origin;
export const delay = (flight: Flight): number => flight.delay;
export const departure = (flight: Flight): Date => flight.date;

/** Libraries that compare with < are handed the time, which is much faster for them than the Date. */
export const time = (flight: Flight): number => flight.date.getTime();

export const threeKeys: Ord<Flight> = lexicographic(
  contramap(string, origin),
  reverse(contramap(number, delay)),
  contramap(date, departure),
);

export const flightsByHand = (a: Flight, b: Flight): number =>
  (a.origin < b.origin ? -1 : a.origin > b.origin ? 1 : 0) ||
  b.delay - a.delay ||
  a.date.getTime() - b.date.getTime();
