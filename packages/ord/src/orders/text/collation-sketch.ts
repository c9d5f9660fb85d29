import { withLengths } from "./digit-runs.js";

/** Strings that differ only further on than this are left to the collator. */
const MAX_LENGTH = 256;

/** A sketch pays only if there are this many strings for each character that has to be ranked. */
const TEXTS_PER_CHARACTER = 4;

/**
 * Guesses at a collation: respells each string with the rank of each character, as `letters` orders
 * them one by one. That misses accents, case and pairs such as the Czech "ch", and may be any guess
 * at all, since `sort` finishes with the real collator.
 */
export function sketchCollation(
  texts: readonly string[],
  letters: Intl.Collator,
): readonly string[] {
  if (letters.resolvedOptions().numeric) texts = texts.map(withLengths);
  const units = unitsIn(texts);
  if (units.length * TEXTS_PER_CHARACTER > texts.length) return texts;
  const ranks = rankUnits(units, letters);
  // One array for each length, since making one for each string would double the time.
  const arrays: number[][] = [];
  return texts.map((text) => {
    const length = Math.min(text.length, MAX_LENGTH);
    const spelt = (arrays[length] ??= new Array<number>(length).fill(0));
    let count = 0;
    for (let i = 0; i < length; i++) {
      const rank = ranks[text.charCodeAt(i)]!;
      if (rank > 0) spelt[count++] = rank;
    }
    const sketch = String.fromCharCode.apply(null, spelt);
    return count < length ? sketch.slice(0, count) : sketch;
  });
}

/** The distinct code units of `texts`, each as a string. */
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

/** Each unit's rank from 1, and 0 for those that the collator ignores. */
function rankUnits(units: string[], letters: Intl.Collator): Uint16Array {
  const ranks = new Uint16Array(0x10000);
  let previous = "";
  let rank = 0;
  for (const unit of units.sort((a, b) => letters.compare(a, b))) {
    if (letters.compare(previous, unit) !== 0) rank++;
    ranks[unit.charCodeAt(0)] = rank;
    previous = unit;
  }
  return ranks;
}
