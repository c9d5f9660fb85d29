// Searching a sorted collection by a prefix of its order, such as the first of its fields.

import { formatPathStep } from "@x/internal/errors";
import { nestedPlansOf, PLAN, type KeyType, type Plan, type Planned } from "@x/internal/plan";
import { bisect } from "@x/internal/search";
import { checkType } from "../plan/compare.js";
import { withField } from "../plan/locate.js";
import type { Locator } from "./b-plus-tree.js";

/** Returns the search for the position before (`side` 0) or after (1) the ties of `bound`. */
export function prefixSearch(compare: Planned, bound: unknown, side: 0 | 1): Locator {
  return {
    indexIn({ values }) {
      let other = bound;
      try {
        checkType(bound, compare[PLAN]);
        return bisect(0, values.length, (at) => compare((other = values[at]), bound) >= side);
      } catch (error) {
        throw withField(error, compare[PLAN], other, bound);
      }
    },
  };
}

/** One key on a named field, as text that is equal for keys which order in the same way. */
interface NamedKey {
  readonly path: string;
  readonly order: string;
  readonly type?: string;
}

/** Throws if `prefix` is not a prefix of `whole`, as far as both are composed from named fields. */
export function checkPrefix(caller: string, prefix: Plan, whole: Plan): void {
  const expectedKeys = namedKeysOf(whole, "", 1);
  for (const [i, key] of namedKeysOf(prefix, "", 1).entries()) {
    const expected = expectedKeys[i];
    if (!key || (!expected && i < expectedKeys.length)) return;
    if (key.path === expected?.path && key.order === expected.order && key.type === expected.type) {
      continue;
    }
    const problem = "the order is not a prefix of the collection's";
    const found = `${format(key)}, where the collection has ${expected ? format(expected) : "no key"}`;
    const fix = "use its leading fields, each with the same order";
    throw new TypeError(`${caller}: ${problem} (${found}); ${fix}`);
  }
}

const format = ({ path, order, type = "" }: NamedKey): string =>
  `${path} ${order} ${type.slice(0, 70)}`.trimEnd();

/** The description of an `explicit` order is as long as its list. */
const descriptions = /* @__PURE__ */ new WeakMap<KeyType, string>();

/** Flattens a plan. A key that is not on a named field, and so cannot be checked, is `undefined`. */
function namedKeysOf(plan: Plan, parentPath: string, sign: number): (NamedKey | undefined)[] {
  return plan.flatMap(({ path: steps, direction, missing, isBlank, type }) => {
    if (steps.some(({ kind }) => kind === "function")) return [undefined];
    const path = parentPath + steps.map(({ name }) => formatPathStep(name)).join("");
    const placement = `${isBlank ? "blanks" : "nulls"} ${sign * missing < 0 ? "first" : "last"}`;
    const nulls = missing === 0 ? [] : [{ path, order: placement }];
    if (type.name === "group" || type.name === "hinted") {
      return [...nulls, ...namedKeysOf(type.plan, path, sign * direction)];
    }
    if (path === "") return [undefined];
    const order = sign * direction < 0 ? "descending" : "ascending";
    if (!descriptions.has(type)) descriptions.set(type, describeType(type));
    return [...nulls, { path, order, type: descriptions.get(type)! }];
  });
}

function describeType(type: KeyType): string {
  if (type.name === "collated") return `collated ${type.settings?.() ?? ""}`;
  if (type.name === "decimal") return type.isRounded ? "rounded" : "decimal";
  if (type.name === "rank") {
    const listed = [...type.ranks].map(([value, rank]) => `${rank}:${formatPathStep(value)}`);
    return `explicit ${listed.join()} ${type.unlisted ?? ""}`;
  }
  // A lazy order may refer to itself.
  if (type.name === "lazy") return type.name;
  const nested = nestedPlansOf(type).plans.flatMap((plan) => namedKeysOf(plan, "[]", 1));
  return [
    type.name,
    ...nested.map((key) => (key ? `${key.path} ${key.order} ${key.type ?? ""}` : "?")),
  ].join(" ");
}
