import { CLASS_FIELD, hasField, show, type FieldValues } from "@x/internal";
import type { Rule } from "./rules.js";

/** A rule on which fields count. It has no guard, and so its instance is never asked. */
export interface FieldRule extends Rule {
  readonly name: string;
  readonly counts: (name: string | symbol, value: unknown) => boolean;
  readonly addsSymbols: boolean;
}

function fieldRule(name: string, counts: FieldRule["counts"], addsSymbols: boolean = false): Rule {
  const rule: FieldRule = {
    name,
    guards: [],
    instance: { equals: Object.is },
    counts,
    addsSymbols,
  };
  return rule;
}

/**
 * A rule: a field that is `undefined` counts as absent, at every depth.
 *
 * @example
 * ```ts
 * deepWith(ignoreUndefined).equals({ a: { b: undefined } }, { a: {} }); // => true
 * ```
 */
export const ignoreUndefined: Rule = /* @__PURE__ */ fieldRule(
  "ignoreUndefined",
  (_, value) => value !== undefined,
);

/**
 * A rule: fields with these names do not count, at any depth. A name is not a path.
 *
 * @example
 * ```ts
 * deepWith(ignoreFields("seen")).equals([{ id: 1, seen: 5 }], [{ id: 1, seen: 9 }]); // => true
 * ```
 */
export function ignoreFields(...names: readonly PropertyKey[]): Rule {
  const ignored = new Set<string | symbol>();
  for (const name of names) {
    if (!["string", "number", "symbol"].includes(typeof name)) {
      const remedy = "pass each name as an argument";
      throw new TypeError(`ignoreFields: expected a field name (${show(name)}); ${remedy}`);
    }
    ignored.add(typeof name === "number" ? String(name) : name);
  }
  return fieldRule("ignoreFields", (name) => !ignored.has(name));
}

/**
 * A rule: enumerable fields that have a symbol for a name count too.
 *
 * @example
 * ```ts
 * const [above, below] = [Symbol("above"), Symbol("below")];
 * deepWith(symbolKeys).equals({ age: { [above]: 18 } }, { age: { [below]: 5 } }); // => false
 * ```
 */
export const symbolKeys: Rule = /* @__PURE__ */ fieldRule("symbolKeys", () => true, true);

/** Which fields count, during one comparison. */
export interface FieldCounter {
  /** The fields that count. One that a symbol names is there under a string that stands in. */
  readonly counted: (fields: FieldValues) => FieldValues;
  /** The real name of a counted field. */
  readonly nameOf: (key: string) => string | symbol;
}

/** Starts each stand-in. A number follows, which holds for one comparison only. */
const STAND_IN = "\uffffsymbol";

const EVERY_FIELD: FieldCounter = { counted: (fields) => fields, nameOf: (key) => key };

export function fieldCounter(rules: readonly FieldRule[]): FieldCounter {
  if (rules.length === 0) return EVERY_FIELD;
  const hasSymbols = rules.some((rule) => rule.addsSymbols);
  const counts = (name: string | symbol, value: unknown): boolean =>
    name === CLASS_FIELD || rules.every((rule) => rule.counts(name, value));
  const standIns = new Map<symbol, string>();
  const symbols = new Map<string, symbol>();
  const standInFor = (symbol: symbol): string => {
    const key = standIns.get(symbol) ?? STAND_IN + standIns.size;
    standIns.set(symbol, key);
    symbols.set(key, symbol);
    return key;
  };
  const counted = (fields: FieldValues): FieldValues => {
    const entries = Object.entries(fields).filter(([name, value]) => counts(name, value));
    if (!hasSymbols) return Object.fromEntries(entries);
    for (const name of Object.getOwnPropertySymbols(fields)) {
      const value: unknown = Reflect.get(fields, name);
      if (hasField(fields, name) && counts(name, value)) entries.push([standInFor(name), value]);
    }
    return Object.fromEntries(entries);
  };
  return { counted, nameOf: (key) => symbols.get(key) ?? key };
}
