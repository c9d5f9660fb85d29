import measured from "../../../bench/results.json";

export interface Result {
  readonly name: string;
  readonly milliseconds: number;
  readonly rows?: number;
  readonly note?: string;
  readonly ratios: Readonly<Record<string, number | undefined>>;
}

export const results: readonly Result[] = measured.results;

/** Such a workload sets our code against itself on more input. */
export const isGrowth = (peer: string): boolean => peer.startsWith("the same on");

/** A workload's name, with its size if the name has none. */
export function titleOf({ name, rows }: Result): string {
  return rows && !/\d{2}/.test(name) ? `${name} (${rows.toLocaleString("en")})` : name;
}

export const figureOf = (ratio: number): string =>
  ratio.toFixed(ratio < 2 ? 2 : ratio < 10 ? 1 : 0);
