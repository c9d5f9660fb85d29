import { deepStrictEqual } from "node:assert";

/** One job, done by us and by each peer. */
export interface Race {
  readonly ours: () => unknown;
  readonly peers: Readonly<Record<string, () => unknown>>;
  /** Brings a result to the form in which contestants must agree. It is not timed. */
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

const SAMPLE_MS = 25;
const WARM_UP_MS = 100;
const ROUNDS = { least: 3, most: 15 };
const BUDGET_MS = 6000;

function timeOf(run: () => unknown, calls: number): number {
  const start = performance.now();
  for (let i = 0; i < calls; i++) run();
  return (performance.now() - start) / calls;
}

/** Warms `run` up, and gives the number of calls that make a sample long enough to time. */
function callsPerSample(run: () => unknown): number {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < WARM_UP_MS; calls++) run();
  return Math.ceil((calls * SAMPLE_MS) / (performance.now() - start));
}

function median(samples: readonly number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1]!;
}

function checkAgreement(name: string, { ours, peers, normalise = (result) => result }: Race): void {
  const expected = normalise(ours() as never);
  for (const [peer, run] of Object.entries(peers)) {
    try {
      deepStrictEqual(normalise(run() as never), expected);
    } catch {
      throw new Error(`${name}: ${peer} gives a different result`);
    }
  }
}

/** Checks that all contestants agree, then times them in turn, round after round. */
export function measure({ name, prepare }: Workload): Result {
  const race = prepare();
  checkAgreement(name, race);
  const lanes = [race.ours, ...Object.values(race.peers)].map((run) => ({
    run,
    calls: callsPerSample(run),
    samples: [] as number[],
  }));
  globalThis.gc?.();

  const deadline = performance.now() + BUDGET_MS;
  for (let round = 0; round < ROUNDS.most; round++) {
    if (round >= ROUNDS.least && performance.now() > deadline) break;
    // Each round starts one lane on, so that no one always runs first.
    for (let turn = 0; turn < lanes.length; turn++) {
      const { run, calls, samples } = lanes[(round + turn) % lanes.length]!;
      samples.push(timeOf(run, calls));
    }
  }

  const [milliseconds, ...others] = lanes.map(({ samples }) => median(samples));
  const ratios = Object.keys(race.peers).map((peer, i) => [peer, others[i]! / milliseconds!]);
  return {
    name,
    milliseconds: milliseconds!,
    rows: race.rows,
    ratios: Object.fromEntries(ratios) as Record<string, number>,
    note: race.note?.(),
  };
}
