// The three-key order of films, composed and hand-written.

import {
  nullsLast,
  number,
  reverse,
  sortable,
  string,
  struct,
  type Ord,
  type Sortable,
} from "@x/ord";
import type { Film } from "./data.js";

export const filmOrder: Ord<Film> = struct({
  genre: nullsLast(string),
  rating: nullsLast(reverse(number)),
  title: string,
});

export const filmColumns: Sortable<Film> = sortable<Film>({
  genre: nullsLast(string),
  rating: nullsLast(number),
  title: string,
});

export function filmsByHand(a: Film, b: Film): number {
  if (a.genre !== b.genre) {
    return a.genre === null ? 1 : b.genre === null ? -1 : a.genre < b.genre ? -1 : 1;
  }
  if (a.rating !== b.rating) {
    return a.rating === null ? 1 : b.rating === null ? -1 : b.rating - a.rating;
  }
  return a.title === b.title ? 0 : a.title < b.title ? -1 : 1;
}
