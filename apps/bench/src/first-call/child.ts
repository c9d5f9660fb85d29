// Times one call in this fresh process, and prints the time and a digest of the result.

import { createHash } from "node:crypto";
import { firstCalls } from "./workloads.js";

const [name, side] = process.argv.slice(2) as [string, "ours" | "peer"];
const run = firstCalls.find((workload) => workload.name === name)!.prepare()[side];

// Collecting the garbage of the set-up is no part of either side's work.
globalThis.gc?.();
const start = performance.now();
const result = run();
const milliseconds = performance.now() - start;

const digest = createHash("sha256").update(JSON.stringify(result)).digest("hex");
console.log(JSON.stringify({ milliseconds, digest }));
