// Which collation a tag means. Runtimes ship different parts of ICU, and `Intl` hides what is absent.
import { show } from "@x/internal";

/** The languages for which full ICU has no collation. They use the root one, as English does. */
const USE_ROOT =
  "agq ak asa ast ba bas bem bez bgc bho bm brx bua ccp ce cgg ckb csw cv dav dje doi dua dyo " +
  "ebu eu ewo fur gaa gd gsw guz gv ia ie ii jgo jmc jv kab kam kde kea kgp khq ki kkj kln ks " +
  "ksb ksf ksh kw kxv lag lg lmo lrc lu luo luy mai mas mer mfe mg mgh mgo mi mni mua mzn naq " +
  "nd nds nmg nnh nqo nus nyn oc os pcm pms prg qu raj rm rn rof rw rwk sah saq sat sbp sc scn " +
  "sd seh ses sg shi shn sn so su syr szl teo tg ti tok tt twq tyv tzm vai vec vmw vun xnr xog " +
  "yav yrl za zgh";

/** The languages that full ICU has a collation for, and that Chromium, Deno or workerd may lack. */
const OFTEN_LEFT_OUT =
  "as az be blo bo br bs ceb chr cy dsb dz ee eo ff fo fy ga gl ha haw hsb hy ig is ka kk kl km " +
  "kok ku ky lb lij lkt ln lo mk mn mt my ne nn nso om or pa ps sa se si smn sq st tk tn to ug " +
  "uz wae wo xh yi yo zu";

function isAmong(languages: string, tag: string): boolean {
  return languages.split(" ").includes(tag.split("-")[0]!);
}

/** Keeps a tag's settings, such as `-u-kn`. */
function withLanguage(language: string, tag: string): string {
  return language + (/-u-.*/.exec(tag)?.[0] ?? "");
}

/** ICU gives these the collation of another language, but `Intl` does not list them. */
function unaliased(tag: string): string {
  if (isAmong("und", tag)) return withLanguage("en", tag);
  if (isAmong("ars", tag)) return withLanguage("ar", tag);
  if (!isAmong("yue", tag)) return tag;
  return withLanguage(/^yue-(Hans|CN)/.test(tag) ? "zh-Hans" : "zh-Hant", tag);
}

/** The tags to give `Intl.Collator`, none of which it would replace with the host's. */
export function localesFor(locale: string | readonly string[]): string[] {
  const tags = tagsOf(locale).map(unaliased);
  const supported = Intl.Collator.supportedLocalesOf(tags);
  if (supported.length > 0) return supported;
  const root = tags.find((tag) => isAmong(USE_ROOT, tag));
  if (root !== undefined) return [withLanguage("en", root)];
  if (!tags.some((tag) => isAmong(OFTEN_LEFT_OUT, tag))) throw unknownLocale(locale);
  const remedy = 'use a runtime with full ICU, such as Node, or pass "und" for the root order';
  throw new RangeError(`collated: this runtime lacks the locale (${listed(locale)}); ${remedy}`);
}

function tagsOf(locale: string | readonly string[]): string[] {
  try {
    return Intl.getCanonicalLocales(locale);
  } catch (cause) {
    throw unknownLocale(locale, { cause });
  }
}

function unknownLocale(locale: unknown, options?: ErrorOptions): RangeError {
  const remedy = 'pass a tag such as "en" or "de-CH"';
  return new RangeError(`collated: unknown locale (${listed(locale)}); ${remedy}`, options);
}

function listed(locale: unknown): string {
  return Array.isArray(locale) ? locale.slice(0, 3).map(show).join(", ") : show(locale);
}
