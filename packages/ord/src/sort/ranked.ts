// Sorts strings that are expensive to compare, such as collated ones, by ranking them all at once.
import type { Ranked } from "@x/internal/plan";
import { listAll, listDistinct, sortByRanks } from "./distinct.js";
import type { Runs } from "./runs.js";
import type { SortState } from "./sort-state.js";
import { indicesByCodeUnit } from "./strings.js";
import type { Texts } from "./arrays.js";

export function sortByRanking(
  state: SortState,
  { rank }: Ranked,
  texts: Texts,
  direction: number,
  runs: Runs,
  ties: Runs | undefined,
): void {
  const listed = listDistinct(state, texts, runs) ?? listAll(state, texts, runs);
  sortByRanks(state, rank(listed, indicesByCodeUnit), direction, runs, ties);
}
