// Strings that are costly to compare, such as collated ones, are ranked all at once.
import type { Ranked } from "@x/internal";
import { listAll, listDistinct, sortByRanks } from "./distinct.js";
import type { Runs } from "./runs.js";
import type { Sorting } from "./sorting.js";
import { indicesByCodeUnit } from "./strings.js";
import type { Texts } from "./arrays.js";

/** Ranking only the distinct strings pays if each occurs this often on average. */
const REPEATS_WORTH_LISTING = 8;

export function sortByRanking(
  sorting: Sorting,
  { rank }: Ranked,
  texts: Texts,
  direction: number,
  runs: Runs,
  ties: Runs | undefined,
): void {
  const listed =
    listDistinct(sorting, texts, runs, REPEATS_WORTH_LISTING) ?? listAll(sorting, texts, runs);
  sortByRanks(sorting, rank(listed, indicesByCodeUnit), direction, runs, ties);
}
