import type { Compare } from "@x/internal";
import { refuse } from "../../errors.js";
import { compareNumbers } from "../primitives.js";
import { ofOneKey, type Ord } from "../../ord.js";
import { sketchCollation } from "./collation-sketch.js";
import { localesFor } from "./locales.js";
import { rankingBy } from "./ranking.js";

/** Ranking the letters costs more than it saves on fewer strings. Set by the matrix at 100 and 1,000. */
const WORTH_SKETCHING = 400;

/**
 * Strings as the speakers of a language order them, through `Intl.Collator`.
 *
 * A locale that this runtime lacks is a `RangeError`, since `Intl` would fall back on the host's. Of
 * a list, the first that it has is taken. `"und"` is the root order, which favours no language.
 * There is no hash, so use `sortUniq` rather than `uniq` on long lists.
 *
 * @example
 * ```ts
 * sort(["f", "é", "Z"], collated("en")); // => ["é", "f", "Z"]
 * collated("en", { sensitivity: "base" }).equals("resume", "Résumé"); // => true
 * ```
 */
export function collated(
  locale: string | readonly string[],
  options?: Intl.CollatorOptions,
): Ord<string> {
  const locales = localesFor(locale);
  const { compare: collate } = new Intl.Collator(locales, options) as {
    compare: (a: string, b: string) => number;
  };
  const compare: Compare<string> = (a, b) =>
    typeof a === "string" && typeof b === "string"
      ? compareNumbers(collate(a, b), 0)
      : refuse("collated", "strings", a, b);
  let letters: Intl.Collator | undefined;
  const settings = { ...options, sensitivity: "base" } as const;
  return ofOneKey(compare, {
    name: "collated",
    rank: rankingBy(compare, WORTH_SKETCHING, (texts) =>
      sketchCollation(texts, (letters ??= new Intl.Collator(locales, settings))),
    ),
  });
}
