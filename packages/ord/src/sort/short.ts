// Insertion sort for a short list with one numeric key. This common case finishes before the engine
// would have set up its rows and runs, so it moves the values directly.
import { isMissing, type Key, type KeyType } from "@x/internal/plan";
import { copyOf } from "./arrays.js";
import { MAX_INSERTION_LENGTH } from "./column.js";
import { guessFrom, numberAs, type Guess } from "./guess.js";

/** A shared buffer for the numbers. `isInUse` guards against a key function that itself sorts. */
const numbers = /* @__PURE__ */ new Float64Array(MAX_INSERTION_LENGTH);
let isInUse = false;

/**
 * Returns the sorted values, or `undefined` to fall back to the engine, as it does for a non-finite
 * or invalid key value. By then no key function has been called more than once per row.
 */
export function sortShort<A>(values: readonly A[], key: Key): A[] | undefined {
  if (values.length > MAX_INSERTION_LENGTH || isInUse || !hasPlainNumbers(key.type)) {
    return undefined;
  }
  const list = copyOf(values) as A[];
  isInUse = true;
  try {
    const descents = readNumbers(list, key);
    if (descents === undefined) return undefined;
    if (descents === list.length - 1) return list.reverse();
    if (descents > 0) insert(list);
    return list;
  } finally {
    isInUse = false;
  }
}

function hasPlainNumbers(type: KeyType): boolean {
  const { name } = type;
  if (name === "deep") return type.plans.length === 0;
  return (
    name === "number" ||
    name === "date" ||
    name === "boolean" ||
    name === "rank" ||
    name === "instant"
  );
}

/** Fills `numbers`, and returns the number of descents. Missing values become infinities. */
function readNumbers(list: readonly unknown[], key: Key): number | undefined {
  const { type, direction, missing, path, read } = key;
  const toNumber = type.name === "rank" || type.name === "instant" ? type.toNumber : undefined;
  let guess = type.name === "deep" ? undefined : (type.name as Guess);
  let descents = 0;
  let previous = -Infinity;
  for (let at = 0; at < list.length; at++) {
    const keyValue = path.length === 0 ? list[at] : read(list[at]);
    let number = missing * Infinity;
    if (missing === 0 || !isMissing(key, keyValue)) {
      const found = toNumber
        ? toNumber(keyValue)
        : numberAs((guess ??= guessFrom(keyValue)), keyValue);
      if (found === undefined || !Number.isFinite(found)) return undefined;
      number = direction * found;
    }
    if (number < previous) descents++;
    numbers[at] = previous = number;
  }
  return descents;
}

function insert(list: unknown[]): void {
  for (let next = 1; next < list.length; next++) {
    const number = numbers[next]!;
    if (numbers[next - 1]! <= number) continue;
    const value = list[next];
    let at = next;
    for (; at > 0 && numbers[at - 1]! > number; at--) {
      numbers[at] = numbers[at - 1]!;
      list[at] = list[at - 1];
    }
    numbers[at] = number;
    list[at] = value;
  }
}
