// Which source modules each export pulls into an application's bundle.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { published, root } from "../workspace.js";
import { bundle, gzippedSize, modulesOf } from "./bundle.js";

const SORTS = ["sort", "sortIndices", "sortUniq", "smallest", "largest", "nth", "ranks"];
const SORTED = ["SortedList", "SortedMap", "SortedSet"];

/** Each expensive module, and the only exports that may pull it in. */
const LAYERS = {
  "ord/src/sort/engine.ts": {
    ord: [...SORTS, ...SORTED],
    interval: ["IntervalIndex", "IntervalMap", "IntervalSet"],
    "ord-date": ["calendar"],
    laws: ["assertAscending", "assertEqual", "checkOrd"],
  },
  "ord/src/collections/b-plus-tree.ts": { ord: SORTED },
  "interval/src/interval-set.ts": { interval: ["IntervalSet"], "ord-date": ["calendar"] },
  "interval/src/index-tree/packed-tree.ts": { interval: ["IntervalIndex"] },
  "interval/src/index-tree/avl-tree.ts": { interval: ["IntervalIndex"] },
  "ord-date/src/time/zone.ts": {
    "ord-date": [
      "calendar",
      "dateIntervals",
      "exactInstant",
      "fromDateFns",
      "instant",
      "timestampIntervals",
      "toDateFns",
    ],
  },
  "eq/src/changes/exact-children.ts": { eq: ["share"] },
  "eq/src/traversal/traverse.ts": { eq: ["diff", "share"], laws: ["assertEqual"] },
};

describe.each(published.filter((name) => !name.endsWith("plugin")))("@x/%s", async (name) => {
  const exports = Object.keys(await import(`@x/${name}`));

  test("each expensive module is pulled in by exactly the exports that need it", () => {
    const modules = new Map(exports.map((each) => [each, modulesOf(`@x/${name}`, `{ ${each} }`)]));
    const usersOf = (path) =>
      exports.filter((each) => modules.get(each).some((module) => module.endsWith(path)));
    const [actual, expected] = [usersOf, (path) => LAYERS[path][name] ?? []].map((list) =>
      Object.fromEntries(Object.keys(LAYERS).map((path) => [path, list(path).toSorted().join()])),
    );
    expect(actual).toEqual(expected);
  }, 120_000);
});

test("the guide's table of sizes is current", () => {
  const guide = readFileSync(join(root, "apps/docs/guide/ord.md"), "utf8");
  const rows = [...guide.matchAll(/^\| `(.*)` +\| `(@x\/.*)` +\| ([\d.]+) kB/gm)];
  expect(rows.length).toBeGreaterThan(5);
  for (const [, names, from, stated] of rows) {
    const kilobytes = gzippedSize(bundle(from, `{ ${names} }`)) / 1000;
    expect(Math.abs(stated - kilobytes), `${names}: ${kilobytes} kB`).toBeLessThan(0.15);
  }
});
