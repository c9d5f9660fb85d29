// Benchmarks of structural sharing and of diffs.

import { replaceEqualDeep } from "@tanstack/query-core";
import { deep, deepWith, diff, matchBy, share } from "@x/eq";
import { create } from "jsondiffpatch";
import microdiff from "microdiff";
import { below, dataset, generate } from "../data.js";
import { TEN_TIMES, type Race, type Workload } from "../harness.js";

type Row = Record<string, unknown>;

/** Each data set as a list of rows: flat ones, and ones with nested objects and arrays. */
const ROWS_OF: Record<string, () => Row[]> = {
  "movies.json": () => JSON.parse(dataset("movies.json")) as Row[],
  "earthquakes.json": () =>
    (JSON.parse(dataset("earthquakes.json")) as { features: Row[] }).features,
};

function sharing(parse: () => Row[], changesOneRow: boolean): Race {
  const [previous, next] = [parse(), parse()];
  if (changesOneRow) next[next.length >> 1]!.edited = true;
  return {
    rows: next.length,
    ours: () => share(previous, next, deep),
    peers: { "TanStack's replaceEqualDeep": () => replaceEqualDeep(previous, next) },
    normalise: (rows: Row[]) => [rows, rows.map((row, i) => row === previous[i])],
  };
}

function onePercentChanged(parse: () => Row[]): Race {
  const [a, b] = [parse(), parse()];
  for (let i = 0; i < b.length; i += 100) b[i]!.edited = true;
  return {
    rows: a.length,
    ours: () => diff(a, b, deep),
    peers: { microdiff: () => microdiff(a, b) },
    normalise: (found: { path: unknown }[]) => found.map(({ path }) => path),
  };
}

/** 30 rows are inserted and 30 are moved. The two formats agree on how many rows each affects. */
function keyedDiff(): Race {
  const parse = (): Row[] =>
    ROWS_OF["movies.json"]!()
      .slice(0, 3000)
      .map((row, id) => ({ ...row, id }));
  const [a, b] = [parse(), parse()];
  generate(30, (random, i) => {
    b.splice(below(b.length, random), 0, ...b.splice(below(b.length, random), 1));
    b.splice(below(b.length, random), 0, { id: -1 - i });
  });
  const byId = deepWith(matchBy("id"));
  const peer = create({
    objectHash: (row) => String((row as Row).id),
    arrays: { detectMove: false },
  });
  return {
    rows: a.length,
    ours: () => diff(a, b, byId).length,
    peers: {
      jsondiffpatch: () => Object.keys(peer.diff(a, b)!).filter((key) => key !== "_t").length,
    },
  };
}

function growth(
  createValue: (size: number, last: number) => unknown,
  run: (a: unknown, b: unknown) => unknown,
): Race {
  const [small, large] = [10_000, 100_000].map((size) => {
    const [a, b] = [createValue(size, 1), createValue(size, 2)];
    return () => run(a, b) !== a;
  });
  return { rows: 10_000, ours: small!, peers: { [TEN_TIMES]: large! } };
}

const rotatedRows = (size: number, last: number): Row[] =>
  Array.from({ length: size }, (_, i) => ({ id: (i + last) % size, tags: ["a"] }));
const nested = (size: number, last: number): unknown =>
  Array.from({ length: size }).reduce((next) => ({ same: [0], next }), last);

/** Every new row refers to one large table. Each old row refers to its own holder of an equal one. */
function sharedTable(size: number, last: number): unknown {
  const table = Array.from({ length: size }, (_, id) => ({ id }));
  const holder = { table };
  return table.map(({ id }) => ({ id, last, holder: last === 1 ? { table } : holder }));
}

/** Many short lists, whose rows change their keys and all refer to one large table. */
function changedKeys(size: number, last: number): unknown {
  const table = Array.from({ length: size }, (_, id) => ({ id }));
  return table.map(({ id }) => ({ id, rows: [{ table, id: last }] }));
}

/** Each node refers to two random earlier ones, which are the same in both graphs. */
function randomGraph(size: number, last: number): unknown {
  const nodes: unknown[] = [{ id: -1 }];
  generate(size, (random, id) => {
    const [a, b] = [0, 1].map(() => nodes[below(nodes.length, random)]);
    return nodes.push({ id, a, b, mark: id % 1000 === 999 ? last : 0 });
  });
  return nodes;
}

const BY_ID = deepWith(matchBy("id"));

export const sharingAndDiffs: Workload[] = [
  ...Object.entries(ROWS_OF).flatMap(([name, parse]) => [
    { name: `sharing: share ${name}, with one row changed`, prepare: () => sharing(parse, true) },
    { name: `sharing: share ${name}, with no change`, prepare: () => sharing(parse, false) },
    {
      name: `sharing: diff ${name}, with 1% of rows changed`,
      prepare: () => onePercentChanged(parse),
    },
  ]),
  { name: "sharing: keyed diff of 3,000 rows, with inserts and moves", prepare: keyedDiff },
  ...Object.entries({ share, diff }).flatMap(([name, compare]) => {
    const run = (a: unknown, b: unknown): unknown => compare(a, b, BY_ID);
    return [
      { name: `growth: keyed ${name} of 10,000 rows`, prepare: () => growth(rotatedRows, run) },
      { name: `growth: ${name} at a depth of 10,000`, prepare: () => growth(nested, run) },
      ...Object.entries({
        "a shared table": sharedTable,
        "changed keys and a shared table": changedKeys,
        "random shared references": randomGraph,
      }).map(([shape, create]) => ({
        name: `growth: ${name} of 10,000 rows with ${shape}`,
        prepare: () => growth(create, run),
      })),
    ];
  }),
];
