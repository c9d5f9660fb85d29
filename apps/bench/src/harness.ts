// The benchmark harness: checks that all implementations agree, then times them in interleaved
// rounds.

import { deepStrictEqual } from "node:assert";

/** The name of a peer that is our own code on more input. Its ratio measures growth, not speed. */
export const TEN_TIMES = "the same on ten times as many";

/** One job, done by us and by each peer. */
export interface Race {
  readonly ours: () => unknown;
  readonly peers: Readonly<Record<string, () => unknown>>;
  /** Normalises a result to the form in which the implementations must agree. It is not timed. */
  readonly normalise?: (result: never) => unknown;
  /** How many rows one call handles, for the time per row. */
  readonly rows?: number;
  /** Anything else worth reporting, measured after the race. */
  readonly note?: () => string;
}

export interface Workload {
  readonly name: string;
  /** Builds the data. Called only if the workload is chosen. */
  readonly prepare: () => Race;
}

export interface Result {
  readonly name: string;
  /** Our median time for one call. */
  readonly milliseconds: number;
  readonly rows: number | undefined;
  /** Each peer's median time over ours. */
  readonly ratios: Readonly<Record<string, number>>;
  readonly note: string | undefined;
}

/** How long to spend on a race. */
export interface Pace {
  readonly warmUpMs: number;
  readonly sampleMs: number;
  readonly leastRounds: number;
  readonly mostRounds: number;
  readonly budgetMs: number;
}

const PACE: Pace = { warmUpMs: 60, sampleMs: 15, leastRounds: 3, mostRounds: 15, budgetMs: 2000 };

function timeOf(run: () => unknown, calls: number): number {
  const start = performance.now();
  for (let i = 0; i < calls; i++) run();
  return (performance.now() - start) / calls;
}

/** Warms `run` up, and returns the number of calls that make a sample long enough to time. */
function callsPerSample(run: () => unknown, { warmUpMs, sampleMs }: Pace): number {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < warmUpMs; calls++) run();
  return Math.ceil((calls * sampleMs) / (performance.now() - start));
}

export function median(samples: readonly number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1]!;
}

function checkAgreement(name: string, { ours, peers, normalise = (result) => result }: Race): void {
  const expected = normalise(ours() as never);
  for (const [peer, run] of Object.entries(peers)) {
    try {
      deepStrictEqual(normalise(run() as never), expected);
    } catch {
      throw new Error(`${name}: ${peer} returns a different result`);
    }
  }
}

/** Times the `runs` in turn, round after round, and returns the median milliseconds of each. */
export function race(runs: readonly (() => unknown)[], pace: Pace): number[] {
  const lanes = runs.map((run) => ({
    run,
    calls: callsPerSample(run, pace),
    samples: [] as number[],
  }));
  const deadline = performance.now() + pace.budgetMs;
  for (let round = 0; round < pace.mostRounds; round++) {
    if (round >= pace.leastRounds && performance.now() > deadline) break;
    // Each round rotates the order, so that no implementation always runs first.
    for (let turn = 0; turn < lanes.length; turn++) {
      const { run, calls, samples } = lanes[(round + turn) % lanes.length]!;
      samples.push(timeOf(run, calls));
    }
  }
  return lanes.map(({ samples }) => median(samples));
}

/** Checks that all implementations agree, then times them. */
export function measure({ name, prepare }: Workload): Result {
  const job = prepare();
  checkAgreement(name, job);
  globalThis.gc?.();
  const [milliseconds, ...others] = race([job.ours, ...Object.values(job.peers)], PACE);
  const ratios = Object.keys(job.peers).map((peer, i) => [peer, others[i]! / milliseconds!]);
  return {
    name,
    milliseconds: milliseconds!,
    rows: job.rows,
    ratios: Object.fromEntries(ratios) as Record<string, number>,
    note: job.note?.(),
  };
}
