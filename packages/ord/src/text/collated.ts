import { show, type Compare } from "@x/internal";
import { refuse } from "../errors.js";
import { compareNumbers } from "../instances.js";
import { ofOneKey, type Ord } from "../ord.js";
import { sketchCollation } from "./collation-sketch.js";
import { rankingBy } from "./ranking.js";

/** Ranking the letters costs more than it saves on fewer strings. Set by the matrix at 100 and 1,000. */
const WORTH_SKETCHING = 400;

/**
 * Strings as the speakers of a language order them, through `Intl.Collator`.
 *
 * A locale that this runtime lacks is a `RangeError`, since `Intl` would fall back on the host's.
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
  const locales = supported(locale);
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
    type: "collated",
    rank: rankingBy(compare, WORTH_SKETCHING, (texts) =>
      sketchCollation(texts, (letters ??= new Intl.Collator(locales, settings))),
    ),
  });
}

/** Keeps a tag's settings, such as `-u-kn`. */
function asEnglish(tag: string): string {
  return `en${/-u-.*/.exec(tag)?.[0] ?? ""}`;
}

/** The languages for which full ICU has no collation. A browser may not know them at all. */
const ROOT_LANGUAGES =
  "agq ak asa ast ba bas bem bez bgc bho bm brx bua ccp ce cgg ckb csw cv dav dje doi dua dyo " +
  "ebu eu ewo fur gaa gd gsw guz gv ia ie ii jgo jmc jv kab kam kde kea kgp khq ki kkj kln ks " +
  "ksb ksf ksh kw kxv lag lg lmo lrc lu luo luy mai mas mer mfe mg mgh mgo mi mni mua mzn naq " +
  "nd nds nmg nnh nqo nus nyn oc os pcm pms prg qu raj rm rn rof rw rwk sah saq sat sbp sc scn " +
  "sd seh ses sg shi shn sn so su syr szl teo tg ti tok tt twq tyv tzm vai vec vmw vun xnr xog " +
  "yav yrl za zgh";

/** A language that is known and has no collation of its own uses the root one, as English does. */
function usesRoot(tag: string): boolean {
  return (
    ROOT_LANGUAGES.split(" ").includes(tag.split("-")[0]!) ||
    Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0
  );
}

function supported(locale: string | readonly string[]): string[] {
  let found: string[] = [];
  let cause: unknown;
  try {
    found = Intl.Collator.supportedLocalesOf(locale as string[]);
    if (found.length === 0) {
      found = Intl.getCanonicalLocales(locale).filter(usesRoot).map(asEnglish);
    }
  } catch (error) {
    cause = error;
  }
  if (found.length > 0) return found;
  const given = Array.isArray(locale) ? locale.slice(0, 3).map(show).join(", ") : show(locale);
  const message = `collated: unknown locale (${given}); pass a tag such as "en" or "de-CH"`;
  throw new RangeError(message, { cause });
}
