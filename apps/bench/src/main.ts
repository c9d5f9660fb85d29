// The command line of the benchmarks: runs the chosen workloads and reports their ratios.

import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { measureFirstCall } from "./first-call/measure.js";
import { firstCalls } from "./first-call/workloads.js";
import { measure, type Result } from "./harness.js";
import { cases } from "./matrix/cases.js";
import { ARRANGEMENTS, measureLine, warmUpEveryOrder, SIZES } from "./matrix/matrix.js";
import { DEEP_PAGE, measureDeepPage, measurePrismaPage, PRISMA_PAGE } from "./pagination.js";
import { byKey } from "./suites/by-key.js";
import { calendars } from "./suites/calendars.js";
import { chains } from "./suites/chains.js";
import { collections } from "./suites/collections.js";
import { deepAndDecimal } from "./suites/deep.js";
import { dictionaries } from "./suites/dictionaries.js";
import { intervalWork } from "./suites/intervals.js";
import { byteKeys } from "./suites/keys.js";
import { listWork } from "./suites/lists.js";
import { rewritten } from "./suites/rewritten.js";
import { schedules } from "./suites/schedules.js";
import { selection } from "./suites/selection.js";
import { sharingAndDiffs } from "./suites/sharing.js";
import { sorting } from "./suites/sorting.js";
import { tables } from "./suites/tables.js";
import { utilities } from "./suites/utilities.js";

const workloads = [
  ...firstCalls,
  ...dictionaries,
  ...utilities,
  ...byKey,
  ...sorting,
  ...selection,
  ...tables,
  ...collections,
  ...listWork,
  ...deepAndDecimal,
  ...sharingAndDiffs,
  ...chains,
  rewritten,
  ...intervalWork,
  ...calendars,
  ...schedules,
  ...byteKeys,
];

const { values: options, positionals: filters } = parseArgs({
  options: { json: { type: "string" }, all: { type: "boolean" } },
  allowPositionals: true,
});

/** With no filter, everything is chosen but the slow workloads on scale, which need `--all`. */
function isChosen(name: string): boolean {
  if (filters.length === 0) return options.all === true || !name.startsWith("scale:");
  return filters.some((part) => name.toLowerCase().includes(part.toLowerCase()));
}

const chosen = workloads.filter(({ name }) => isChosen(name));
const chosenLines = cases.filter(({ name }) => isChosen(`matrix: ${name}`));
if (chosen.length + chosenLines.length === 0 && ![DEEP_PAGE, PRISMA_PAGE].some(isChosen)) {
  console.error(`No workload's name contains ${filters.join(" or ")}. The names are:`);
  for (const { name } of [...workloads, { name: DEEP_PAGE }]) console.error(`  ${name}`);
  for (const { name } of cases) console.error(`  matrix: ${name}`);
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

warmUpEveryOrder(cases);

const results = chosen.map((workload, i) => {
  console.log(`[${i + 1}/${chosen.length}] ${workload.name}`);
  const result = "peer" in workload ? measureFirstCall(workload) : measure(workload);
  report(result);
  return result;
});

const arrangements = Object.keys(ARRANGEMENTS);
if (chosenLines.length > 0) {
  console.log(`\nAgainst a hand-written comparator. For each size: ${arrangements.join(", ")}.`);
  console.log("".padEnd(26) + SIZES.map((size) => `${size} rows`.padStart(28)).join(""));
}
const lines = chosenLines.map((line) => {
  const measured = measureLine(line, SIZES);
  const cells = measured.ratios.map((ratios) =>
    ratios.map((ratio) => ratio.toFixed(ratio < 9.95 ? 1 : 0).padStart(5)).join(""),
  );
  console.log(`${line.name.padEnd(26)}   ${cells.join("   ")}`);
  return measured;
});

for (const [name, measurePage] of [
  [DEEP_PAGE, measureDeepPage],
  [PRISMA_PAGE, measurePrismaPage],
] as const) {
  if (!isChosen(name)) continue;
  console.log(`\n${name}`);
  const result = await measurePage();
  if (result) report(result);
  else console.log("  left out: it needs the set-up that the benchmarks page describes");
  results.push(...(result ? [result] : []));
}

if (options.json) {
  const matrix = { sizes: SIZES, arrangements, lines };
  // This runs in apps/bench, and a path is meant from the repository's root.
  const path = resolve("../..", options.json);
  writeFileSync(path, `${JSON.stringify({ machine, results, matrix }, null, 2)}\n`);
}
