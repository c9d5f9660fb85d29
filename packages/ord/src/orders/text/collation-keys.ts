// Approximate collation keys, which presort strings so that few calls of the collator remain.

import { prefixDigitRuns } from "./digit-runs.js";

/** Keys are truncated to this length. The collator orders strings that differ only later. */
const MAX_LENGTH = 256;

/** Keys pay off only with at least this many strings for each distinct character. */
const TEXTS_PER_CHARACTER = 4;

/**
 * Replaces each character with its rank under `collator`. This ignores accents, case and
 * contractions such as the Czech "ch". Errors cost only time, because `sort` finishes with the real
 * collator.
 */
export function approximateCollationKeys(
  texts: readonly string[],
  collator: Intl.Collator,
): readonly string[] {
  if (collator.resolvedOptions().numeric) texts = texts.map(prefixDigitRuns);
  const units = unitsIn(texts);
  if (units.length * TEXTS_PER_CHARACTER > texts.length) return texts;
  const ranks = rankUnits(units, collator);
  // One buffer for each length, because allocating one for each string would double the time.
  const buffers: number[][] = [];
  return texts.map((text) => {
    const length = Math.min(text.length, MAX_LENGTH);
    const buffer = (buffers[length] ??= new Array<number>(length).fill(0));
    let count = 0;
    for (let i = 0; i < length; i++) {
      const rank = ranks[text.charCodeAt(i)]!;
      if (rank > 0) buffer[count++] = rank;
    }
    const key = String.fromCharCode.apply(null, buffer);
    return count < length ? key.slice(0, count) : key;
  });
}

/** Returns the distinct code units of `texts`, each as a string. */
function unitsIn(texts: readonly string[]): string[] {
  const isSeen = new Uint8Array(0x10000);
  const units: string[] = [];
  for (const text of texts) {
    for (let i = 0; i < text.length && i < MAX_LENGTH; i++) {
      const unit = text.charCodeAt(i);
      if (!isSeen[unit]) units.push(text[i]!);
      isSeen[unit] = 1;
    }
  }
  return units;
}

/** Returns each unit's 1-based rank, and 0 for those that the collator ignores. */
function rankUnits(units: string[], collator: Intl.Collator): Uint16Array {
  const ranks = new Uint16Array(0x10000);
  let previous = "";
  let rank = 0;
  for (const unit of units.sort((a, b) => collator.compare(a, b))) {
    if (collator.compare(previous, unit) !== 0) rank++;
    ranks[unit.charCodeAt(0)] = rank;
    previous = unit;
  }
  return ranks;
}
