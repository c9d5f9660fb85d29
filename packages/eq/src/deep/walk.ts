// The depth-first traversal of deep equality. It defers very deep values to a work list, and
// ambiguous members of Sets and Maps to `matching.ts`.
import type { PairMap } from "@x/internal/collections";
import {
  extraFieldsOf,
  kindOf,
  membersOf,
  PLAIN,
  type ByChildren,
  type ByContent,
  type ByMembers,
  type FieldValues,
  type Kind,
  type Member,
} from "@x/internal/kinds";
import { hasField, isObject } from "@x/internal/values";
import { sameValueZero } from "../hashing/identity.js";
import { isAssumed, createAssumptions, type Assumptions } from "./assumptions.js";
import { hashInOrder, type Hash } from "./hash-level.js";
import { createHasher } from "./hash.js";
import type { RuleSet } from "../shape.js";
import { comparableChildren, comparableFields, filterFields } from "./visible-fields.js";

/** The members of two collections that share one hash, which must be matched by comparing them. */
export interface Candidates {
  readonly left: Member[];
  readonly right: Member[];
  readonly collections: readonly [object, object];
}

/** The state of one call of `equals`. The values are equal only if all deferred pairs are too. */
export interface Walk {
  readonly rules: RuleSet | undefined;
  readonly assumptions: Assumptions;
  /** Pairs deferred to avoid a stack overflow. */
  tooDeep: [unknown, unknown][];
  unpaired: Candidates[];
  /** Pairs of collections whose members are known to have no perfect matching. */
  unequal: PairMap<true> | undefined;
  hash: Hash | undefined;
}

export function startWalk(rules: RuleSet | undefined): Walk {
  const assumptions = createAssumptions();
  return { rules, assumptions, tooDeep: [], unpaired: [], unequal: undefined, hash: undefined };
}

const MAX_DEPTH = 100;

/** The budget that a Set or Map uses beyond its size, because hashing is expensive. */
const COLLECTION_COST = 100;

/** Compares two values, except for the collection members that it defers to `unpaired`. */
export function walkAll(state: Walk, a: unknown, b: unknown): boolean {
  if (!walk(state, a, b, 0)) return false;
  for (let pair = state.tooDeep.pop(); pair; pair = state.tooDeep.pop()) {
    if (!walk(state, pair[0], pair[1], 0)) return false;
  }
  return true;
}

function walk(state: Walk, a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true;
  if (depth > MAX_DEPTH) {
    state.tooDeep.push([a, b]);
    return true;
  }
  if (state.rules) {
    const result = state.rules.apply(a, b);
    if (typeof result === "boolean") return result;
    [a, b] = result;
  }
  if (!isObject(a) || !isObject(b)) return sameValueZero(a, b);
  if (Array.isArray(a)) return Array.isArray(b) && walkElements(state, a, b, depth + 1);

  const kind = kindOf(a);
  const otherKind = kindOf(b);
  if (kind.name !== otherKind.name) return false;
  if (isAssumed(state.assumptions, a, b, 1)) return true;
  return kind === PLAIN && !state.rules
    ? walkFields(state, a, b, depth + 1)
    : walkByKind(state, a, b, [kind, otherKind], depth + 1);
}

function walkElements(
  state: Walk,
  a: readonly unknown[],
  b: readonly unknown[],
  depth: number,
): boolean {
  if (a.length !== b.length) return false;
  if (isAssumed(state.assumptions, a, b, a.length + 1)) return true;
  for (let i = 0; i < a.length; i++) {
    if (a[i] !== b[i] && !walk(state, a[i], b[i], depth)) return false;
  }
  return true;
}

function walkFields(state: Walk, a: FieldValues, b: FieldValues, depth: number): boolean {
  const keys = Object.keys(a);
  const otherKeys = Object.keys(b);
  if (keys.length !== otherKeys.length) return false;
  state.assumptions.budget -= keys.length;
  // Keys are usually in the same order, and `Object.values` is faster than reading each by name.
  const values = Object.values(a);
  const otherValues = Object.values(b);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i]!;
    const isSamePosition = key === otherKeys[i];
    if (!isSamePosition && !hasField(b, key)) return false;
    const other = isSamePosition ? otherValues[i] : b[key];
    if (values[i] !== other && !walk(state, values[i], other, depth)) return false;
  }
  return true;
}

/** The two kinds have the same name. They may still be a Set and a look-alike, or two of our classes. */
function walkByKind(
  state: Walk,
  a: object,
  b: object,
  kinds: [Kind, Kind],
  depth: number,
): boolean {
  const [kind] = kinds;
  switch (kind.by) {
    case "elements":
      return walkElements(state, a as unknown[], b as unknown[], depth);
    case "fields": {
      const fields = comparableFields(a, b, kind, state.rules);
      return fields !== undefined && walkFields(state, fields[0], fields[1], depth);
    }
    case "members":
      return walkCollections(state, a, b, kinds as [ByMembers, ByMembers], depth);
    case "children": {
      const children = comparableChildren(a, b, kinds as [ByChildren, ByChildren]);
      return (
        children !== undefined && walkElements(state, children[0].values, children[1].values, depth)
      );
    }
    case "content":
      return hasSameContent(state, a, b, kind);
    case "identity":
      return a === b;
  }
}

function hasSameContent(state: Walk, a: object, b: object, { contentOf }: ByContent): boolean {
  const left = contentOf(a);
  const right = contentOf(b);
  if (left.length !== right.length) return false;
  state.assumptions.budget -= left.length;
  for (let i = 0; i < left.length; i++) if (!sameValueZero(left[i], right[i])) return false;
  return true;
}

/** Matches members with primitive keys by lookup, and the others by hash. */
function walkCollections(
  state: Walk,
  a: object,
  b: object,
  [kind, otherKind]: [ByMembers, ByMembers],
  depth: number,
): boolean {
  const extras = filterFields(extraFieldsOf(a, kind), state.rules);
  if (!walkFields(state, extras, filterFields(extraFieldsOf(b, otherKind), state.rules), depth)) {
    return false;
  }
  const left = membersOf(a, kind);
  const right = membersOf(b, otherKind);
  if (left.length !== right.length || state.unequal?.get(a, b)) return false;
  state.assumptions.budget -= COLLECTION_COST + left.length;

  const needsHash = ([key]: Member): boolean => state.rules !== undefined || isObject(key);
  const byKey = otherKind.isNative ? (b as Map<unknown, unknown>) : new Map(right as Entry[]);
  const isFoundByKey = ([key, value]: Member): boolean =>
    byKey.has(key) && (kind.name === "Set" || walk(state, value, byKey.get(key), depth));
  if (!left.every((member) => needsHash(member) || isFoundByKey(member))) return false;

  const all: Candidates = {
    left: left.filter(needsHash),
    right: right.filter(needsHash),
    collections: [a, b],
  };
  return splitByHash(state, all).every((candidates) => walkCandidates(state, candidates, depth));
}

type Entry = [key: unknown, value: unknown];

function splitByHash(state: Walk, all: Candidates): Candidates[] {
  const byHash = new Map<number, Candidates>();
  for (const side of ["left", "right"] as const) {
    for (const member of all[side]) {
      state.hash ??= createHasher(state.rules);
      const hash = hashInOrder(member, state.hash);
      if (!byHash.has(hash)) byHash.set(hash, { ...all, left: [], right: [] });
      byHash.get(hash)![side].push(member);
    }
  }
  return [...byHash.values()];
}

function walkCandidates(state: Walk, candidates: Candidates, depth: number): boolean {
  const { left, right } = candidates;
  if (left.length !== right.length) return false;
  if (left.length === 1) return left[0]!.every((item, i) => walk(state, item, right[0]![i], depth));
  state.unpaired.push(candidates);
  return true;
}
