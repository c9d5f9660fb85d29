// The `deepWith` rules that select which fields of an object are compared.

import { show } from "@x/internal/errors";
import { CLASS_FIELD, type FieldValues } from "@x/internal/kinds";
import { hasField } from "@x/internal/values";
import type { FieldFilter } from "../shape.js";
import type { Rule } from "./rules.js";

/** A rule that filters fields. It has no guard, so its `instance` is never called. */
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
 * A rule that treats a field whose value is `undefined` as absent, at every depth.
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
 * A rule that ignores the fields with these names, at every depth. A name is not a path.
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
      const fix = "pass each name as a separate argument";
      throw new TypeError(`ignoreFields: expected a field name (${show(name)}); ${fix}`);
    }
    ignored.add(typeof name === "number" ? String(name) : name);
  }
  return fieldRule("ignoreFields", (name) => !ignored.has(name));
}

/**
 * A rule that also compares enumerable fields whose keys are symbols.
 *
 * @example
 * ```ts
 * const [above, below] = [Symbol("above"), Symbol("below")];
 * deepWith(symbolKeys).equals({ age: { [above]: 18 } }, { age: { [below]: 5 } }); // => false
 * ```
 */
export const symbolKeys: Rule = /* @__PURE__ */ fieldRule("symbolKeys", () => true, true);

/** The prefix of each alias. A number follows, which is valid for one comparison only. */
const ALIAS_PREFIX = "\uffffsymbol";

const EVERY_FIELD: FieldFilter = { filterFields: (fields) => fields, nameOf: (key) => key };

export function createFieldFilter(rules: readonly FieldRule[]): FieldFilter {
  if (rules.length === 0) return EVERY_FIELD;
  const hasSymbols = rules.some((rule) => rule.addsSymbols);
  const counts = (name: string | symbol, value: unknown): boolean =>
    name === CLASS_FIELD || rules.every((rule) => rule.counts(name, value));
  const aliases = new Map<symbol, string>();
  const symbols = new Map<string, symbol>();
  const aliasOf = (symbol: symbol): string => {
    const key = aliases.get(symbol) ?? ALIAS_PREFIX + aliases.size;
    aliases.set(symbol, key);
    symbols.set(key, symbol);
    return key;
  };
  const filterFields = (fields: FieldValues): FieldValues => {
    const entries = Object.entries(fields).filter(([name, value]) => counts(name, value));
    if (!hasSymbols) return Object.fromEntries(entries);
    for (const name of Object.getOwnPropertySymbols(fields)) {
      const value: unknown = Reflect.get(fields, name);
      if (hasField(fields, name) && counts(name, value)) entries.push([aliasOf(name), value]);
    }
    return Object.fromEntries(entries);
  };
  return { filterFields, counts, nameOf: (key) => symbols.get(key) ?? key };
}
