import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { measure, type Result } from "./harness.js";
import { calendars } from "./suites/calendars.js";
import { chains } from "./suites/chains.js";
import { deepAndDecimal } from "./suites/deep.js";
import { intervalWork } from "./suites/intervals.js";
import { sorting } from "./suites/sorting.js";

const workloads = [...sorting, ...deepAndDecimal, ...chains, ...intervalWork, ...calendars];

const { values: options, positionals: filters } = parseArgs({
  options: { json: { type: "string" } },
  allowPositionals: true,
});
const chosen = workloads.filter(
  ({ name }) =>
    filters.length === 0 || filters.some((part) => name.toLowerCase().includes(part.toLowerCase())),
);
if (chosen.length === 0) {
  console.error(`No workload's name contains ${filters.join(" or ")}. The names are:`);
  for (const { name } of workloads) console.error(`  ${name}`);
  process.exit(2);
}

function report({ milliseconds, rows, ratios, note }: Result): void {
  const perRow = rows ? `, ${((milliseconds * 1e6) / rows).toFixed(0)} ns a row` : "";
  console.log(
    `  ours: ${Number(milliseconds.toPrecision(3))} ms${perRow}${note ? `, ${note}` : ""}`,
  );
  for (const [peer, ratio] of Object.entries(ratios)) {
    console.log(`  ${ratio.toFixed(2).padStart(8)}x  ${peer}`);
  }
}

const machine = `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`;
console.log(`${machine}\nEach ratio is the other's time over ours: above 1, we are faster.\n`);

const results = chosen.map((workload, i) => {
  console.log(`[${i + 1}/${chosen.length}] ${workload.name}`);
  const result = measure(workload);
  report(result);
  return result;
});

if (options.json) {
  // This runs in apps/bench, and a path is meant from the repository's root.
  const path = resolve("../..", options.json);
  writeFileSync(path, `${JSON.stringify({ machine, results }, null, 2)}\n`);
}
