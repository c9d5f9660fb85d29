// A bounded cache of collators, because creating one takes far longer than sorting a short list.

import { localesFor } from "./locales.js";

export interface ResolvedCollator {
  readonly locales: string[];
  readonly collator: Intl.Collator;
}

const MAX_CACHED = 32;
const cache = /* @__PURE__ */ new Map<string, ResolvedCollator>();

export function collatorFor(
  locale: string | readonly string[],
  options: Intl.CollatorOptions | undefined,
): ResolvedCollator {
  const key = cacheKeyOf(locale, options);
  let resolved = key === undefined ? undefined : cache.get(key);
  if (resolved) return resolved;
  const locales = localesFor(locale);
  resolved = { locales, collator: new Intl.Collator(locales, options) };
  if (cache.size >= MAX_CACHED) cache.clear();
  if (key !== undefined) cache.set(key, resolved);
  return resolved;
}

/** Returns `undefined` unless text can describe the arguments completely. */
function cacheKeyOf(locale: unknown, options: object | undefined): string | undefined {
  if (typeof locale !== "string" || locale.includes(" ")) return undefined;
  if (options === undefined) return locale;
  if (Object.getPrototypeOf(Object(options)) !== Object.prototype || options === null) {
    return undefined;
  }
  const entries = Object.getOwnPropertyNames(options).map((name): [string, unknown] => [
    name,
    Reflect.get(options, name),
  ]);
  const arePlain = entries.every(
    ([, value]) => typeof value === "string" || typeof value === "boolean",
  );
  return arePlain ? `${locale} ${JSON.stringify(entries)}` : undefined;
}
