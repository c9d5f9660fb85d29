// Matches the elements of two arrays by key, for the `matchBy` rule.

import { isObject } from "@x/internal/values";
import type { KeyReader } from "../deep/match-by.js";
import type { Eq } from "../eq.js";
import { HashTable } from "../hash-table.js";
import { strict } from "../instances.js";
import { PartList, type Part } from "./part.js";

type Elements = readonly unknown[];

/** Returns the parts by the first usable key, or `undefined` if the arrays are matched by index. */
export function partsByKey(
  part: Part,
  a: Elements,
  b: Elements,
  elementEq: Eq<never>,
  keyReaders: readonly KeyReader[],
): PartList | undefined {
  const eq = elementEq as Eq<unknown>;
  for (const readKey of keyReaders) {
    const leftIndices = leftIndicesOf(a, b, readKey, eq);
    if (!leftIndices) continue;
    return isIndexMatchEnough(a, b, leftIndices, eq)
      ? undefined
      : listOf(part, a, b, leftIndices, eq);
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
  for (const element of elements) {
    const key = element == null ? undefined : readKey(element as never);
    if (key == null) return undefined;
    keys.push(key);
  }
  return keys;
}

/** Returns whether no element has moved, or the arrays are equal because the key is not compared. */
function isIndexMatchEnough(
  a: Elements,
  b: Elements,
  leftIndices: readonly number[],
  eq: Eq<unknown>,
): boolean {
  if (a.length !== b.length) return false;
  const moved = leftIndices.findIndex((from, i) => from !== i);
  // Elements with different keys are almost never equal, so try one pair before the whole arrays.
  return moved < 0 || (eq.equals(a[moved], b[moved]) && eq.equals(a, b));
}

function listOf(
  part: Part,
  a: Elements,
  b: Elements,
  leftIndices: readonly number[],
  eq: Eq<unknown>,
): PartList {
  const list = new PartList(part, "array");
  list.leftIndices = leftIndices;
  const isKept = new Uint8Array(a.length);
  leftIndices.forEach((from, i) => {
    if (from === ADDED) return list.add("added", i, undefined, b[i], eq);
    list.add("changed", i, a[from], b[i], eq);
    isKept[from] = 1;
  });
  for (let i = 0; i < a.length; i++) if (!isKept[i]) list.add("removed", i, a[i], undefined, eq);
  return list;
}
