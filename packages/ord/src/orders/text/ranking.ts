// Ranks strings that are expensive to compare, by presorting them on approximate sort keys.

import type { Compare, Ranked } from "@x/internal/plan";

type Texts = readonly string[];

/**
 * `approximateKeys` returns strings whose code unit order is close to the real order. The built-in
 * sort (Timsort) then corrects that with little more than one comparison per string, so the result
 * is right whatever the keys. Fewer than `minLength` strings are not presorted.
 */
export function rankingBy(
  compare: Compare<string>,
  minLength: number,
  approximateKeys: (texts: Texts) => Texts,
): Ranked["rank"] {
  return (texts, sortIndices) => {
    const shouldPresort = texts.length >= minLength && !looksOrdered(texts, compare);
    const order = shouldPresort ? sortIndices(approximateKeys(texts)) : texts.map((_, i) => i);
    let isAnyTieUnequal = false;
    order.sort((a, b) => {
      const result = compare(texts[a]!, texts[b]!);
      isAnyTieUnequal ||= result === 0 && texts[a] !== texts[b];
      return result;
    });
    // Any sort compares each pair of neighbours, so it has seen whether different strings tie.
    const ranks = new Array<number>(texts.length);
    for (let at = 0, rank = 0; at < order.length; at++) {
      const text = texts[order[at]!]!;
      const previous = texts[order[rank]!]!;
      if (text !== previous && !(isAnyTieUnequal && compare(previous, text) === 0)) rank = at;
      ranks[order[at]!] = rank;
    }
    return ranks;
  };
}

/** The number of adjacent pairs that `looksOrdered` samples. */
const SAMPLES = 24;

/**
 * Estimates whether strings are already ascending or descending. The built-in sort is fast on
 * those.
 */
function looksOrdered(texts: Texts, compare: Compare<string>): boolean {
  let ascents = 0;
  let descents = 0;
  for (let at = 1; at < texts.length; at += Math.ceil(texts.length / SAMPLES)) {
    const order = compare(texts[at - 1]!, texts[at]!);
    if (order < 0) ascents++;
    if (order > 0) descents++;
    if (ascents > 1 && descents > 1) return false;
  }
  return true;
}
