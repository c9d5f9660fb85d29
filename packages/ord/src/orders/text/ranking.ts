import type { Compare, Ranked } from "@x/internal";

type Texts = readonly string[];

/**
 * Ranks strings that are costly to compare. `sketch` respells them so that the order of code units
 * is close to theirs, and the built-in sort then mends that with little more than one comparison a
 * string. The result is right whatever the sketch. Fewer strings than `least` are only compared.
 */
export function rankingBy(
  compare: Compare<string>,
  least: number,
  sketch: (texts: Texts) => Texts,
): Ranked["rank"] {
  return (texts, sortIndices) => {
    const isWorthIt = texts.length >= least && !looksOrdered(texts, compare);
    const order = isWorthIt ? sortIndices(sketch(texts)) : texts.map((_, i) => i);
    let isAnyTieUnequal = false;
    order.sort((a, b) => {
      const result = compare(texts[a]!, texts[b]!);
      isAnyTieUnequal ||= result === 0 && texts[a] !== texts[b];
      return result;
    });
    // Any sort compares each pair of neighbours, so it has seen whether they need comparing again.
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

/** How many pairs of neighbours `looksOrdered` tries. */
const SAMPLES = 24;

/** Whether strings seem to go one way, from a sample. The built-in sort is quick on those. */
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
