// Times each side of a workload in fresh processes, in turn.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median, type Result } from "../harness.js";
import type { FirstCall } from "./workloads.js";

interface Sample {
  readonly milliseconds: number;
  readonly digest: string;
}

const ROUNDS = 9;

/** Relative to the built `main.js`. */
const CHILD = fileURLToPath(new URL("first-call/child.js", import.meta.url));

function sample(name: string, side: "ours" | "peer"): Sample {
  const output = execFileSync(process.execPath, ["--expose-gc", CHILD, name, side], {
    encoding: "utf8",
  });
  return JSON.parse(output) as Sample;
}

export function measureFirstCall({ name, peer }: FirstCall): Result {
  const rounds = Array.from(
    { length: ROUNDS },
    () => [sample(name, "ours"), sample(name, "peer")] as const,
  );
  if (rounds.some(([ours, theirs]) => ours.digest !== theirs.digest)) {
    throw new Error(`${name}: ${peer} returns a different result`);
  }
  const milliseconds = median(rounds.map(([ours]) => ours.milliseconds));
  const ratio = median(rounds.map(([, theirs]) => theirs.milliseconds)) / milliseconds;
  return { name, milliseconds, rows: undefined, ratios: { [peer]: ratio }, note: undefined };
}
