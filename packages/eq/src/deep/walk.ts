import {
  contentOf,
  extrasOf,
  fieldsOf,
  hasField,
  INSTANCE,
  isCollection,
  isObject,
  isPlatformObject,
  kindOf,
  membersOf,
  showsState,
  type FieldValues as Fields,
  type Member,
} from "@x/internal";
import { isSame } from "../identity.js";
import { isAssumed, type Assumptions } from "./assumptions.js";
import { hasher, hashInOrder, type Hash } from "./hash.js";
import type { Rulebook } from "./rulebook.js";

/** Members of two collections that share a hash, so that only trying can pair them off. */
export type Choice = [left: Member[], right: Member[], a: object, b: object];

/** The state of one call of `equals`. The answer is true only if all that it puts off holds too. */
export interface Walk extends Assumptions {
  readonly rules: Rulebook | undefined;
  /** Pairs put off so as not to exhaust the call stack, end to end. */
  pending: unknown[];
  choices: Choice[];
  /** Pairs of collections whose members have been found not to pair off. */
  unequal?: Map<object, Set<object>>;
  hash?: Hash;
}

const MAX_DEPTH = 100;

/** The fuel that a Set or Map uses beyond its size: hashing makes it dearer than an array. */
const COLLECTION_COST = 100;

/** Compares two values as far as that can be done without choosing. */
export function walkAll(state: Walk, a: unknown, b: unknown): boolean {
  const { pending } = state;
  let holds = walk(state, a, b, 0);
  while (holds && pending.length) holds = walk(state, pending.pop(), pending.pop(), 0);
  return holds;
}

function walk(state: Walk, a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true;
  if (depth > MAX_DEPTH) return state.pending.push(b, a) > 0;
  if (state.rules) {
    const ruled = state.rules.judge(a, b);
    if (typeof ruled === "boolean") return ruled;
    [a, b] = ruled;
  }
  if (!isObject(a) || !isObject(b)) return isSame(a, b);

  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    if ((state.fuel -= a.length + 1) < 0 && isAssumed(state, a, b)) return true;
    for (let i = 0; i < a.length; i++) {
      if (a[i] !== b[i] && !walk(state, a[i], b[i], depth + 1)) return false;
    }
    return true;
  }

  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  if (--state.fuel < 0 && isAssumed(state, a, b)) return true;
  return kind === "Object" && !state.rules
    ? walkFields(state, a, b, depth + 1)
    : walkOther(state, a, b, kind, depth + 1);
}

function walkFields(state: Walk, a: Fields, b: Fields, depth: number): boolean {
  const keys = Object.keys(a);
  const otherKeys = Object.keys(b);
  if (keys.length !== otherKeys.length) return false;
  state.fuel -= keys.length;
  // Keys mostly come in one order, and listing the values is faster than reading each by name.
  const values = Object.values(a);
  const otherValues = Object.values(b);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i]!;
    const isInPlace = key === otherKeys[i];
    if (!isInPlace && !hasField(b, key)) return false;
    const other = isInPlace ? otherValues[i] : b[key];
    if (values[i] !== other && !walk(state, values[i], other, depth)) return false;
  }
  return true;
}

function walkOther(state: Walk, a: Fields, b: Fields, kind: string, depth: number): boolean {
  const counted = state.rules?.counted ?? ((fields) => fields);
  const fields = fieldsOf(a, kind);
  if (fields) {
    const [left, right] = [counted(fields), counted(fieldsOf(b, kind)!)];
    const areComparable = kind !== INSTANCE || areAlike(a, b, left, right);
    return areComparable && walkFields(state, left, right, depth);
  }
  if (isCollection(kind)) {
    return (
      walkFields(state, counted(extrasOf(a)), counted(extrasOf(b)), depth) &&
      walkMembers(state, a, b, kind, depth)
    );
  }

  const left = contentOf(a, kind);
  const right = contentOf(b, kind);
  let same = 0;
  while (same < left.length && isSame(left[same], right[same])) same++;
  state.fuel -= same;
  return same === left.length && same === right.length;
}

/** Whether two instances can be compared by their counted fields. */
export function areAlike(a: object, b: object, left: Fields, right: Fields): boolean {
  const isOneClass = Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
  return isOneClass && showsState(a, left) && showsState(b, right);
}

/** Pairs members by key where a key is its own identity, and otherwise by hash. */
function walkMembers(state: Walk, a: object, b: object, kind: string, depth: number): boolean {
  const sides = [membersOf(a, kind), membersOf(b, kind)] as const;
  if (sides[0].length !== sides[1].length || state.unequal?.get(a)?.has(b)) return false;
  state.fuel -= COLLECTION_COST + sides[0].length;

  // An imitation, such as a HashSet, may look its keys up by rules of its own.
  const other = (isPlatformObject(b) ? b : new Map(sides[1] as [unknown, unknown][])) as Map<
    unknown,
    unknown
  >;
  const buckets = new Map<number, Choice>();
  for (const side of [0, 1] as const) {
    for (const member of sides[side]) {
      const [key, value] = member;
      if (state.rules || isObject(key)) {
        const hash = hashInOrder(member, (state.hash ??= hasher(state.rules)));
        if (!buckets.has(hash)) buckets.set(hash, [[], [], a, b]);
        buckets.get(hash)![side].push(member);
      } else if (side === 0) {
        if (!other.has(key) || (kind === "Map" && !walk(state, value, other.get(key), depth))) {
          return false;
        }
      }
    }
  }
  return [...buckets.values()].every((choice) => {
    const [left, right] = choice;
    if (left.length !== right.length) return false;
    if (left.length > 1) return state.choices.push(choice);
    return left[0]!.every((part, i) => walk(state, part, right[0]![i], depth));
  });
}
