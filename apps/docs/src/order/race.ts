// Times `sort` against a plain comparator, in the playground.

import { sort } from "@x/ord";
import { orderOf, type Key } from "./keys.js";
import type { Row } from "../table/table.js";

/** Fewer rows are sorted in less time than a browser's clock can tell. */
export const MIN_TIMED_ROWS = 1000;

export interface Race {
  readonly ours: number;
  readonly byHand: number;
  /** Whether the comparator produces the same order. `<` does not on mixed or nested values. */
  readonly agrees: boolean;
}

type Compare = (a: never, b: never) => number;

const BY_HAND: Partial<Record<Key["instance"], Compare>> = {
  number: (a: number, b: number) => a - b,
  decimalLike: (a: string, b: string) => Number(a) - Number(b),
  exactInstant: (a: string, b: string) => Date.parse(a) - Date.parse(b),
  date: (a: Date, b: Date) => a.getTime() - b.getTime(),
  natural: new Intl.Collator("en", { numeric: true }).compare,
  'collated("en")': new Intl.Collator("en").compare,
};
const withOperators: Compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

function comparatorOf(keys: readonly Key[]): (a: Row, b: Row) => number {
  const parts = keys.map(({ field, instance, descending, missing }) => ({
    field,
    compare: BY_HAND[instance] ?? withOperators,
    sign: descending ? -1 : 1,
    gap: { nullsLast: 1, nullsFirst: -1, none: 0 }[missing],
  }));
  return (a, b) => {
    for (const { field, compare, sign, gap } of parts) {
      const x = a[field];
      const y = b[field];
      const isMissing = gap !== 0 && (x == null || y == null);
      const order = isMissing
        ? gap * (Number(x == null) - Number(y == null))
        : sign * compare(x as never, y as never);
      if (order) return order;
    }
    return 0;
  };
}

/** Browsers blur their clocks, so a sample repeats its work for at least this long. */
const SAMPLE_MS = 10;
const ROUNDS = 5;

function sample(run: () => unknown): number {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < SAMPLE_MS; calls++) run();
  return (performance.now() - start) / Math.max(calls, 1);
}

/** Times both sorts in turn, and returns the median milliseconds of each. */
export function race(rows: readonly Row[], keys: readonly Key[]): Race {
  const [ord, comparator] = [orderOf(keys), comparatorOf(keys)];
  const ours = (): Row[] => sort(rows, ord);
  const byHand = (): Row[] => [...rows].sort(comparator);
  const expected = ours();
  const agrees = byHand().every((row, i) => row === expected[i]);
  const rounds = Array.from({ length: ROUNDS }, () => [sample(ours), sample(byHand)]);
  const median = (lane: number): number =>
    rounds.map((round) => round[lane]!).sort((a, b) => a - b)[ROUNDS >> 1]!;
  return { ours: median(0), byHand: median(1), agrees };
}
