// Matches the elements of two arrays by key, for the `matchBy` rule.

import { addLocation, show } from "@x/internal/errors";
import { isObject } from "@x/internal/values";
import type { Hash } from "../deep/hash-level.js";
import { createHasher } from "../deep/hash.js";
import type { Eq } from "../eq.js";
import { asRejection } from "../errors.js";
import { HashTable } from "../hashing/hash-table.js";
import { strict } from "../instances/primitives.js";
import type { KeyReader } from "../shape.js";
import { Children, type Node } from "../traversal/node.js";
import type { Scope } from "../traversal/scope.js";

type Elements = readonly unknown[];

/** Returns the children by the first usable key, or `undefined` if the arrays are matched by index. */
export function childrenByKey(
  node: Node,
  scope: Scope,
  a: Elements,
  b: Elements,
): Children | undefined {
  const eq = scope.eq as Eq<unknown>;
  const keyReaders = scope.shape?.kind === "deep" ? scope.shape.keyReaders : undefined;
  for (const readKey of keyReaders ?? []) {
    const leftIndices = leftIndicesOf(a, b, readKey, eq);
    if (!leftIndices) continue;
    return isIndexMatchEnough(a, b, leftIndices, scope)
      ? undefined
      : childrenOf(node, a, b, leftIndices, eq);
  }
  return undefined;
}

/** Returns the left index of each right element or -1, unless a key is missing or repeated. */
function leftIndicesOf(
  a: Elements,
  b: Elements,
  readKey: KeyReader,
  eq: Eq<unknown>,
): number[] | undefined {
  const leftKeys = keysOf(a, readKey);
  const rightKeys = leftKeys && keysOf(b, readKey);
  if (!rightKeys) return undefined;

  // A key that is an object, such as a Date or a pair, is compared as any other value is.
  const hasObjectKeys = leftKeys.some(isObject) || rightKeys.some(isObject);
  const indices = new HashTable<unknown, number>("matchBy", hasObjectKeys ? eq : strict);
  if (leftKeys.some((key, i) => indices.findOrInsert(key, i).value !== i)) return undefined;
  const leftIndices: number[] = [];
  for (const key of rightKeys) {
    const slot = indices.findOrInsert(key, ADDED);
    if (slot.value === TAKEN) return undefined;
    leftIndices.push(slot.value);
    slot.value = TAKEN;
  }
  return leftIndices;
}

const ADDED = -1;
const TAKEN = -2;

function keysOf(elements: Elements, readKey: KeyReader): unknown[] | undefined {
  const keys = [];
  try {
    for (const element of elements) {
      const key = element == null ? undefined : readKey(element as never);
      if (key == null) return undefined;
      keys.push(key);
    }
  } catch (cause) {
    if (!(cause instanceof TypeError)) throw cause;
    const problem = `the key cannot be read from an element (${show(elements[keys.length])})`;
    const fix =
      "it applies to the arrays at every depth, so return undefined for other elements, as with ?.";
    throw addLocation(asRejection(new TypeError(`matchBy: ${problem}; ${fix}`, { cause })), [
      keys.length,
    ]);
  }
  return keys;
}

/** One hash function for each traversal, which reads a large object once however many rows refer to it. */
const hashers = /* @__PURE__ */ new WeakMap<Scope, Hash>();

/** Returns whether no element has moved, or the arrays are equal because the key is not compared. */
function isIndexMatchEnough(
  a: Elements,
  b: Elements,
  leftIndices: readonly number[],
  scope: Scope,
): boolean {
  if (a.length !== b.length) return false;
  const moved = leftIndices.findIndex((from, i) => from !== i);
  if (moved < 0) return true;
  if (!hashers.has(scope)) hashers.set(scope, createHasher(scope.rules));
  const hash = hashers.get(scope)!;
  // Elements with different keys are almost never equal, so try one pair before the whole arrays.
  return hash(a[moved]) === hash(b[moved]) && scope.eq.equals(a as never, b as never);
}

function childrenOf(
  node: Node,
  a: Elements,
  b: Elements,
  leftIndices: readonly number[],
  eq: Eq<unknown>,
): Children {
  const children = new Children(node, "array");
  children.leftIndices = leftIndices;
  children.differs = true;
  children.width = Math.max(a.length, b.length);
  const isKept = new Uint8Array(a.length);
  leftIndices.forEach((from, i) => {
    children.add(from === ADDED ? "added" : "changed", i, a[from], b[i], eq);
    if (from !== ADDED) isKept[from] = 1;
  });
  a.forEach((element, i) => isKept[i] || children.add("removed", i, element, undefined, eq));
  return children;
}
