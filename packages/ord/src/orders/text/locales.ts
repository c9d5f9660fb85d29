// Resolves a locale tag to a collation. Runtimes ship different subsets of ICU, and `Intl` silently
// falls back when one is absent.
import { show } from "@x/internal/errors";

/**
 * The languages that have no collation in full ICU. They use the root collation, as English does.
 */
const USE_ROOT =
  "agq ak asa ast ba bas bem bez bgc bho bm brx bua ccp ce cgg ckb csw cv dav dje doi dua dyo " +
  "ebu eu ewo fur gaa gd gsw guz gv ia ie ii jgo jmc jv kab kam kde kea kgp khq ki kkj kln ks " +
  "ksb ksf ksh kw kxv lag lg lmo lrc lu luo luy mai mas mer mfe mg mgh mgo mi mni mua mzn naq " +
  "nd nds nmg nnh nqo nus nyn oc os pcm pms prg qu raj rm rn rof rw rwk sah saq sat sbp sc scn " +
  "sd seh ses sg shi shn sn so su syr szl teo tg ti tok tt twq tyv tzm vai vec vmw vun xnr xog " +
  "yav yrl za zgh";

/** The languages that have a collation in full ICU, but that Chromium, Deno or workerd may lack. */
const OFTEN_OMITTED =
  "as az be blo bo br bs ceb chr cy dsb dz ee eo ff fo fy ga gl ha haw hsb hy ig is ka kk kl km " +
  "kok ku ky lb lij lkt ln lo mk mn mt my ne nn nso om or pa ps sa se si smn sq st tk tn to ug " +
  "uz wae wo xh yi yo zu";

function isAmong(languages: string, tag: string): boolean {
  return languages.split(" ").includes(tag.split("-")[0]!);
}

/** Keeps a tag's Unicode extension, such as `-u-kn`. */
function withLanguage(language: string, tag: string): string {
  return language + (/-u-.*/.exec(tag)?.[0] ?? "");
}

/**
 * ICU aliases these to another language's collation, but `Intl` does not list them as supported.
 */
function resolveAlias(tag: string): string {
  if (isAmong("und", tag)) return withLanguage("en", tag);
  if (isAmong("ars", tag)) return withLanguage("ar", tag);
  if (!isAmong("yue", tag)) return tag;
  return withLanguage(/^yue-(Hans|CN)/.test(tag) ? "zh-Hans" : "zh-Hant", tag);
}

/** Returns the tags to pass to `Intl.Collator`, none of which falls back to the host's locale. */
export function localesFor(locale: string | readonly string[]): string[] {
  const tags = tagsOf(locale).map(resolveAlias);
  const supported = Intl.Collator.supportedLocalesOf(tags);
  if (supported.length > 0) return supported;
  const root = tags.find((tag) => isAmong(USE_ROOT, tag));
  if (root !== undefined) return [withLanguage("en", root)];
  if (!tags.some((tag) => isAmong(OFTEN_OMITTED, tag))) throw unknownLocale(locale);
  const fix = 'use a runtime with full ICU, such as Node, or pass "und" for the root order';
  throw new RangeError(
    `collated: this runtime lacks the locale (${formatLocales(locale)}); ${fix}`,
  );
}

function tagsOf(locale: string | readonly string[]): string[] {
  try {
    return Intl.getCanonicalLocales(locale);
  } catch (cause) {
    throw unknownLocale(locale, { cause });
  }
}

function unknownLocale(locale: unknown, options?: ErrorOptions): RangeError {
  const fix = 'pass a tag such as "de-CH", or [...navigator.languages, "und"] for the user\'s own';
  return new RangeError(`collated: unknown locale (${formatLocales(locale)}); ${fix}`, options);
}

function formatLocales(locale: unknown): string {
  return Array.isArray(locale) ? locale.slice(0, 3).map(show).join(", ") : show(locale);
}
