// The settings that tests read from the environment: their size, and the seed of property tests.

declare const process: { readonly env: Readonly<Record<string, string | undefined>> };

/** Whether this is `npm run test:slow`. The largest cases use it with `test.runIf`. */
export const isThorough: boolean = Boolean(process.env.X_THOROUGH);

/** Returns `quick` under `npm test`, and `thorough` under `npm run test:slow`. */
export function scaled<A>(quick: A, thorough: A): A {
  return isThorough ? thorough : quick;
}

/** fast-check keeps only 32 bits of a seed. */
const MAX_SETTING = 2 ** 31 - 1;

function readSetting(name: string): number | undefined {
  const text = process.env[name]?.trim();
  if (!text) return undefined;
  const value = Number(text);
  if (Number.isInteger(value) && value >= 1 && value <= MAX_SETTING) return value;
  throw new RangeError(`${name} must be an integer from 1 to ${MAX_SETTING} (${text})`);
}

/** The seed of all generated test data. Set `X_SEED` to change it. */
export const SEED: number = readSetting("X_SEED") ?? 1;

/**
 * Returns the options of a property test. `npm test` does a fifth of its runs, and
 * `npm run test:slow` all of them. `X_RUNS` overrides both.
 */
export function seeded(numRuns: number = 100): { seed: number; numRuns: number } {
  return { seed: SEED, numRuns: readSetting("X_RUNS") ?? scaled(Math.ceil(numRuns / 5), numRuns) };
}
