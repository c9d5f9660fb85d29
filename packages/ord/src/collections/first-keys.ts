// The B+ tree caches each value's first sort key, so that most steps of a binary search do not read
// the value. This file extracts and compares those cached first keys.
import { isMissing, numericKeyOf, type Key } from "@x/internal/plan";
import { checkKeyValue, compareKeyValues } from "../plan/compare.js";
import { pick } from "../sort/arrays.js";

/**
 * Each implementation has its own search loop. A line that saw both numbers and strings would make
 * the JIT box every number.
 */
export interface FirstKeys {
  /** Returns a value's first key. Throws for a value that the order rejects. */
  of(value: unknown): unknown;
  /** Reads every value, and returns a function that lists the first keys at some indices. */
  readAll(values: readonly unknown[]): (rows: readonly number[]) => unknown[];
  /**
   * The lowest and highest index at which a value with this first key may belong, if cheap to find.
   */
  startFor?(firstKeys: readonly unknown[], firstKey: unknown): number;
  endFor?(firstKeys: readonly unknown[], firstKey: unknown, start: number): number;
  /** Compares the first key at index `at` with `firstKey`, and returns -1, 0 or 1. */
  compareAt(firstKeys: readonly unknown[], at: number, firstKey: unknown): number;
  /** Returns whether values with this cached key are equal on the first sort key. */
  isExact(firstKey: unknown): boolean;
}

export function firstKeysFor(key: Key): FirstKeys {
  const numbers = numericKeyOf(key.type);
  if (numbers) return new NumberFirstKeys(key, numbers.toNumber, numbers.areExact);
  return key.isString ? new StringFirstKeys(key) : new GenericFirstKeys(key);
}

/** Caches the key's number, times its direction. Missing values and NaN map to the infinities. */
class NumberFirstKeys implements FirstKeys {
  constructor(
    private readonly key: Key,
    private readonly toNumber: (keyValue: unknown) => number | undefined,
    private readonly areExact: boolean,
  ) {}

  of(value: unknown): number {
    const { key } = this;
    const keyValue = key.read(value);
    if (isMissing(key, keyValue)) return key.missing * Infinity;
    // For a key value that has no number, `compare` throws the order's own error.
    const number = this.toNumber(keyValue) ?? key.compare(keyValue, keyValue);
    return key.direction * (Number.isNaN(number) ? Infinity : number);
  }

  readAll(values: readonly unknown[]): (rows: readonly number[]) => number[] {
    const byRow = new Float64Array(values.length);
    for (let row = 0; row < values.length; row++) byRow[row] = this.of(values[row]);
    return (rows) => {
      // An array created by `map` would box each number.
      const firstKeys: number[] = [];
      for (const row of rows) firstKeys.push(byRow[row]!);
      return firstKeys;
    };
  }

  /** A branchless binary search, which avoids branch mispredictions. */
  startFor(firstKeys: readonly number[], firstKey: number): number {
    let start = 0;
    for (let count = firstKeys.length + 1; count > 1;) {
      const half = count >>> 1;
      start += half * Number(firstKeys[start + half - 1]! < firstKey);
      count -= half;
    }
    return start;
  }

  endFor(firstKeys: readonly number[], firstKey: number, start: number): number {
    const { length } = firstKeys;
    if (start === length || firstKeys[start] !== firstKey) return start;
    return start + 1 < length && firstKeys[start + 1] === firstKey ? length : start + 1;
  }

  compareAt(firstKeys: readonly number[], at: number, firstKey: number): number {
    const other = firstKeys[at]!;
    return other === firstKey ? 0 : other < firstKey ? -1 : 1;
  }

  isExact(firstKey: number): boolean {
    return this.areExact && Number.isFinite(firstKey);
  }
}

/** Caches the key value itself. */
class GenericFirstKeys implements FirstKeys {
  constructor(protected readonly key: Key) {}

  of(value: unknown): unknown {
    const keyValue = this.key.read(value);
    checkKeyValue(this.key, keyValue);
    return keyValue;
  }

  readAll(values: readonly unknown[]): (rows: readonly number[]) => unknown[] {
    const byRow = values.map((value) => this.of(value));
    return (rows) => pick(byRow, rows);
  }

  compareAt(firstKeys: readonly unknown[], at: number, firstKey: unknown): number {
    return compareKeyValues(this.key, firstKeys[at], firstKey);
  }

  isExact(): boolean {
    return true;
  }
}

/**
 * Caches a string or a missing value. Each search step tests only "less than", and not equality
 * too.
 */
class StringFirstKeys extends GenericFirstKeys {
  startFor(firstKeys: readonly unknown[], firstKey: unknown): number {
    let start = 0;
    for (let end = firstKeys.length; start < end;) {
      const middle = (start + end) >>> 1;
      if (this.isBefore(firstKeys[middle], firstKey)) start = middle + 1;
      else end = middle;
    }
    return start;
  }

  endFor(firstKeys: readonly unknown[], firstKey: unknown, start: number): number {
    // Null and undefined tie.
    const mayTie =
      start < firstKeys.length && (firstKeys[start] === firstKey || typeof firstKey !== "string");
    return mayTie ? firstKeys.length : start;
  }

  private isBefore(a: unknown, b: unknown): boolean {
    if (typeof a !== "string" || typeof b !== "string") return compareKeyValues(this.key, a, b) < 0;
    return this.key.direction > 0 ? a < b : b < a;
  }
}
