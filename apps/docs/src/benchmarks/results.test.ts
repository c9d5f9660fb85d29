import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { figureOf, results, titleOf } from "./results.js";

const page = readFileSync(new URL("../../benchmarks.md", import.meta.url), "utf8");

test("the tables of the benchmarks page have the measured figures", () => {
  const rows = [...page.matchAll(/^\| ([\w ]+: .*?) +\| (.*?) +\| ([\d.]+) +\|$/gm)].map((row) =>
    row.slice(1),
  );
  expect(rows.length).toBeGreaterThan(10);
  const measured = rows.map(([title, peer]) => {
    const { ratios } = results.find((result) => titleOf(result) === title);
    return [title, peer, figureOf(ratios[peer])];
  });
  expect(rows).toEqual(measured);
});

test("every workload is in a chart", () => {
  const shown = [...page.matchAll(/<BenchmarkChart of="(.*)"/g)].flatMap(([, of]) =>
    of.split(", "),
  );
  expect(results.filter(({ name }) => !shown.includes(name.split(":")[0]))).toEqual([]);
});
