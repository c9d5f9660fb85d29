// Benchmarks of comparison chains.

import { chain } from "@x/compare-chain";
import { date, number } from "@x/ord";
import { DAY, generate } from "../data.js";
import type { Race, Workload } from "../harness.js";

const ROWS = 20_000;
const dates = chain(date);
const numbers = chain(number);

export const days = generate(ROWS, (random) => new Date(random() * 1000 * DAY));
const fractions = generate(ROWS, (random) => random());
export const [start, end] = [new Date(100 * DAY), new Date(600 * DAY)];

// Each contestant has a loop of its own, so that the compiler can inline all of the hand-written one.
export const race = (ours: () => number, byHand: () => number) => (): Race => ({
  rows: ROWS,
  ours,
  peers: { "compare, by hand": byHand },
});

export const threeSitesByHand = (): number =>
  days.reduce(
    (n, day) =>
      n +
      +(date.compare(start, day) <= 0 && date.compare(day, end) < 0) +
      +(date.compare(start, day) < 0 && date.compare(day, end) <= 0) +
      +(date.compare(end, day) > 0 && date.compare(day, start) > 0),
    0,
  );

export const chains: Workload[] = [
  {
    name: "chain: three Dates",
    prepare: race(
      () => days.reduce((n, day) => n + +dates`${start} <= ${day} < ${end}`, 0),
      () =>
        days.reduce(
          (n, day) => n + +(date.compare(start, day) <= 0 && date.compare(day, end) < 0),
          0,
        ),
    ),
  },
  {
    name: "chain: three numbers",
    prepare: race(
      () => fractions.reduce((n, x) => n + +numbers`${0.1} <= ${x} < ${0.6}`, 0),
      () =>
        fractions.reduce(
          (n, x) => n + +(number.compare(0.1, x) <= 0 && number.compare(x, 0.6) < 0),
          0,
        ),
    ),
  },
  {
    name: "chain: three call sites in turn",
    prepare: race(
      () =>
        days.reduce(
          (n, day) =>
            n +
            +dates`${start} <= ${day} < ${end}` +
            +dates`${start} < ${day} <= ${end}` +
            +dates`${end} > ${day} > ${start}`,
          0,
        ),
      threeSitesByHand,
    ),
  },
];
