// A short list by one number is the commonest sort of all, and is over before the engine has set
// out its rows and runs. So here the values themselves are moved, beside their numbers.
import { isMissing, type Key, type KeyType } from "@x/internal";
import { copyOf } from "./arrays.js";
import { SHORT } from "./column.js";
import { guessFrom, numberAs, type Guess } from "./guess.js";
import { partOf, readerOf } from "./reading.js";

/** The numbers of the list in hand. A key function that sorts in its turn finds them in use. */
const numbers = /* @__PURE__ */ new Float64Array(SHORT);
let isInUse = false;

/**
 * The values in order, or `undefined` for the engine to sort them. That is also the way out for a
 * part that is odd or refused, so no key function has been called more than once a row.
 */
export function sortShort<A>(values: readonly A[], key: Key): A[] | undefined {
  if (values.length > SHORT || isInUse || !hasPlainNumbers(key.type)) return undefined;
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

/** Fills `numbers`, and counts those that are below the one before. Missing parts are infinite. */
function readNumbers(list: readonly unknown[], key: Key): number | undefined {
  const { type, direction, missing } = key;
  const reader = readerOf(key);
  const toNumber = type.name === "rank" || type.name === "instant" ? type.toNumber : undefined;
  let guess = type.name === "deep" ? undefined : (type.name as Guess);
  let descents = 0;
  let previous = -Infinity;
  for (let at = 0; at < list.length; at++) {
    const part = partOf(key, reader, list[at]);
    let number = missing * Infinity;
    if (missing === 0 || !isMissing(key, part)) {
      const found = toNumber ? toNumber(part) : numberAs((guess ??= guessFrom(part)), part);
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
