// `collated`: locale-aware string order, through `Intl.Collator`.

import type { Compare } from "@x/internal/plan";
import { throwInvalid } from "../../errors.js";
import { compareNumbers } from "../primitives.js";
import { singleKeyOrder, type Ord } from "../../ord.js";
import { approximateCollationKeys } from "./collation-keys.js";
import { collatorFor } from "./collators.js";
import { rankingBy } from "./ranking.js";

/** Below this many strings, building approximate sort keys takes longer than it saves. */
const MIN_PRESORT_LENGTH = 400;

/**
 * Strings in the alphabetical order of a language, through `Intl.Collator`.
 *
 * Throws a `RangeError` for a locale that the runtime lacks, because `Intl` would fall back to the
 * host's. From a list, the first supported locale is used. `"und"` is the language-neutral root
 * order. There is no hash, so use `sortUniq` rather than `uniq` on long lists.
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
  const { locales, collator } = collatorFor(locale, options);
  const { compare: collate } = collator as {
    compare: (a: string, b: string) => number;
  };
  const compare: Compare<string> = (a, b) =>
    typeof a === "string" && typeof b === "string"
      ? compareNumbers(collate(a, b), 0)
      : throwInvalid("collated", "strings", a, b);
  let baseCollator: Intl.Collator | undefined;
  const settings = { ...options, sensitivity: "base" } as const;
  return singleKeyOrder(compare, {
    name: "collated",
    settings: () => Object.values(collator.resolvedOptions()).join(),
    rank: rankingBy(compare, MIN_PRESORT_LENGTH, (texts) =>
      approximateCollationKeys(texts, (baseCollator ??= new Intl.Collator(locales, settings))),
    ),
  });
}
