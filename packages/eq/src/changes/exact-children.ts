// The children that `share` compares. Besides those of `diff`, they include what `deep` cannot see: the
// order of a collection, symbol fields, and the extra properties of an array.

import { kindOf, membersOf, type ByChildren, type ByMembers } from "@x/internal/kinds";
import { hasField, isObject, tagOf } from "@x/internal/values";
import { areEqual } from "../deep/matching.js";
import { comparableChildren } from "../deep/visible-fields.js";
import type { Eq } from "../eq.js";
import { sameValueZero } from "../hashing/identity.js";
import { forcedShapeOf, type RuleSet } from "../shape.js";
import { plainMap } from "../traversal/contents.js";
import { Children, SAME_PATH, type Expansion, type Node } from "../traversal/node.js";
import type { Scope } from "../traversal/scope.js";
import { expandStructure } from "../traversal/structure-children.js";
import { deepChildren, extrasOf } from "./deep-children.js";

export function expandExactly(node: Node, scope: Scope): Expansion {
  const { shape } = scope;
  if (shape?.kind === "deep") return expandDeep(node, scope);
  const expansion = expandStructure(node, scope);
  // Only now may each be tried, since a later one may reject values that differ under an earlier one.
  if (shape?.kind === "all" && expansion) {
    const children = new Children(node, "other");
    for (const eq of shape.eqs) children.add("changed", SAME_PATH, node.left, node.right, eq);
    return children;
  }
  if (shape?.kind !== "rest" || typeof expansion === "boolean") return expansion;
  const inner = forcedShapeOf(shape.eq);
  if (inner?.kind !== "deep") return expansion;
  const rest = (value: unknown): object => {
    const fields = { ...(value as object) };
    for (const [name] of shape.parts) Reflect.deleteProperty(fields, name);
    return fields;
  };
  return addHiddenFields(expansion, rest(node.left), rest(node.right), shape.eq, inner.rules?.());
}

function expandDeep(node: Node, scope: Scope): Expansion {
  const { eq, rules } = scope;
  let { left: a, right: b } = node;
  if (a === b) return true;
  if (rules) {
    const result = rules.apply(a, b);
    if (typeof result === "boolean") return result;
    [a, b] = result;
  }
  if (!isObject(a) || !isObject(b)) return sameValueZero(a, b);
  const children = deepChildren(node, scope, a, b) ?? unnamedChildren(node, scope, a, b);
  if (!children) return false;
  if (children.container === "map") children.differs = !haveSameKeyOrder(a, b);
  if (rules?.appliesTo(node.left) || rules?.appliesTo(node.right)) children.container = "other";
  return addHiddenFields(children, a, b, eq, rules);
}

/** Pairs the contents of two objects by position. Returns `undefined` if the objects cannot be equal. */
function unnamedChildren(
  node: Node,
  { eq, rules }: Scope,
  a: object,
  b: object,
): Children | undefined {
  const [kind, otherKind] = [kindOf(a), kindOf(b)];
  if (kind.name !== otherKind.name) return undefined;
  const children = new Children(node, "other", true);
  let lists: (readonly unknown[])[] | undefined;
  if (kind.by === "members" && tagOf(a) === tagOf(b)) {
    lists = [membersOf(a, kind).flat(), membersOf(b, otherKind as ByMembers).flat()];
    children.addFields(extrasOf(a, rules), extrasOf(b, rules), eq, rules?.nameOf);
  } else if (kind.by === "children") {
    lists = comparableChildren(a, b, [kind, otherKind as ByChildren])?.map(({ values }) => values);
  } else if (kind.by === "content" && areEqual(a, b, undefined)) {
    // A long typed array is slow to compare, so its result must be remembered.
    children.width = kind.contentOf(a).length;
    return children;
  }
  if (!lists) return undefined;
  const [left, right] = lists as [unknown[], unknown[]];
  children.width = Math.max(left.length, right.length);
  children.differs = left.length !== right.length;
  right.forEach((value, i) =>
    children.add(children.differs ? "added" : "changed", undefined, left[i], value, eq),
  );
  return children;
}

function haveSameKeyOrder(a: object, b: object): boolean {
  const [left, right] = [[...plainMap(a).keys()], [...plainMap(b).keys()]];
  return tagOf(a) === tagOf(b) && left.every((key, i) => sameValueZero(key, right[i]));
}

/** Returns the enumerable keys that `deep` skips. */
export function hiddenKeysOf(value: object): (string | symbol)[] {
  let keys: (string | symbol)[] = Object.getOwnPropertySymbols(value);
  if (keys.length > 0) keys = keys.filter((key) => hasField(value, key));
  if (!Array.isArray(value)) return keys;
  // An array lists its indices first.
  const names = Object.keys(value);
  let start = names.length;
  while (start > 0 && !isIndex(names[start - 1]!, value)) start--;
  return start === names.length ? keys : [...names.slice(start), ...keys];
}

function isIndex(name: string, { length }: readonly unknown[]): boolean {
  const index = Number(name) >>> 0;
  return index < length && String(index) === name;
}

function addHiddenFields(
  children: Children,
  a: object,
  b: object,
  eq: Eq<never>,
  rules: RuleSet | undefined,
): Children {
  const left = hiddenKeysOf(a);
  const right = hiddenKeysOf(b);
  if (left.length + right.length === 0) return children;
  const fieldsOf = (value: object, keys: (string | symbol)[]): Map<unknown, unknown> => {
    const fields = keys.map((key) => [key, Reflect.get(value, key) as unknown] as const);
    return new Map(fields.filter(([key, field]) => rules?.counts?.(key, field) ?? true));
  };
  return children.addEntries(fieldsOf(a, left), fieldsOf(b, right), eq);
}
