// Sorts strings that are expensive to compare, such as collated ones, by ranking them all at once.
import type { Ranked } from "@x/internal/plan";
import { listAll, listDistinct, sortByRanks } from "./distinct.js";
import type { Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";
import { indicesByCodeUnit } from "./strings.js";
import type { Texts } from "./arrays.js";

/** Ranking only the distinct strings pays off if each occurs this often on average. */
const MIN_AVERAGE_REPEATS = 8;

export function sortByRanking(
  state: SortState,
  { rank }: Ranked,
  texts: Texts,
  direction: number,
  runs: Runs,
  ties: Runs | undefined,
): void {
  const listed =
    listDistinct(state, texts, runs, MIN_AVERAGE_REPEATS) ?? listAll(state, texts, runs);
  sortByRanks(state, rank(listed, indicesByCodeUnit), direction, runs, ties);
}
