// Measures `sort` against a hand-written comparator for each size and arrangement of input.

import { sort } from "@x/ord";
import lodash from "lodash";
import { below, generate, seeded } from "../data.js";
import { race, type Pace } from "../harness.js";
import type { Case } from "./cases.js";

export const SIZES: readonly number[] = [10, 100, 1000, 100_000];

/** Short lists are timed this many rows at a time, or the processor would learn their branches. */
const LEAST_ROWS = 4000;

const PACE: Pace = { warmUpMs: 8, sampleMs: 4, leastRounds: 3, mostRounds: 9, budgetMs: 120 };

type Arrange = (
  list: unknown[],
  sorted: unknown[],
  random: () => number,
  make: Case["make"],
) => unknown[];

export const ARRANGEMENTS: Readonly<Record<string, Arrange>> = {
  random: (list) => list,
  sorted: (_, sorted) => sorted,
  reversed: (_, sorted) => sorted.toReversed(),
  // One row in a hundred, and at least one, is moved to a random index.
  "nearly sorted"(_, sorted, random) {
    const list = [...sorted];
    for (let moved = 0; moved < list.length / 100; moved++) {
      list.splice(below(list.length, random), 0, ...list.splice(below(list.length, random), 1));
    }
    return list;
  },
  // One row in 200, and at least one, is given a new value.
  updated(_, sorted, random, make) {
    const list = [...sorted];
    for (let changed = 0; changed < list.length / 200; changed++) {
      list[below(list.length, random)] = make(random);
    }
    return list;
  },
};

/** A line of the matrix: for each size, the ratio for each arrangement. */
export interface MatrixLine {
  readonly name: string;
  readonly ratios: readonly (readonly number[])[];
}

/** Sorts by every order, as an application's process would have by the time that speed matters. */
export function warmUpEveryOrder(cases: readonly Case[]): void {
  for (const { make, ord, byHand } of cases) {
    for (const size of [10, 100, 2000]) {
      const list = generate(size, (random) => make(random));
      for (const input of [list, list.toSorted(byHand)]) sort(input, ord);
    }
  }
}

export function measureLine(
  { name, make, ord, byHand }: Case,
  sizes: readonly number[],
): MatrixLine {
  const ratios = sizes.map((size) => {
    const rows = generate(Math.max(size, LEAST_ROWS), (random) => make(random));
    const lists = lodash.chunk(rows, size);
    const sorted = lists.map((list) => list.toSorted(byHand));
    return Object.values(ARRANGEMENTS).map((arrange) => {
      const random = seeded(size);
      const inputs = lists.map((list, i) => arrange(list, sorted[i]!, random, make));
      const ours = (): unknown[][] => inputs.map((input) => sort(input, ord));
      const theirs = (): unknown[][] => inputs.map((input) => input.toSorted(byHand));
      const expected = theirs();
      if (
        !ours().every((list, i) => list.every((value, at) => Object.is(value, expected[i]![at])))
      ) {
        throw new Error(`${name}: the comparator returns a different result`);
      }
      const [ourTime, theirTime] = race([ours, theirs], PACE);
      return Number((theirTime! / ourTime!).toPrecision(3));
    });
  });
  return { name, ratios };
}
