// Benchmarks of interval sets, maps and the interval tree.

import { createRequire } from "node:module";
import {
  IntervalIndex,
  IntervalMap,
  IntervalSet,
  numberIntervals,
  type Interval,
} from "@x/interval";
import Flatbush from "flatbush";
import { IntervalTree } from "node-interval-tree";
import { generate } from "../data.js";
import { TEN_TIMES, type Race, type Workload } from "../harness.js";

interface Item {
  readonly id: number;
  readonly low: number;
  readonly high: number;
}

interface FlattenTree {
  insert: (key: [number, number], item: Item) => void;
  search: (key: [number, number]) => Item[];
}

// Its declarations do not resolve under NodeNext.
const { default: FlattenTree } = createRequire(import.meta.url)("@flatten-js/interval-tree") as {
  default: new () => FlattenTree;
};

const QUERIES = 50_000;

/** Intervals at one density whatever their number: a query overlaps about five. */
function itemsOf(count: number, extent: number = count, longEvery: number = Infinity): Item[] {
  return generate(count, (random, id) => {
    const low = random() * extent;
    return { id, low, high: low + random() * ((id + 1) % longEvery === 0 ? extent : 5) };
  });
}

// The peers' intervals are closed.
const toInterval = ({ low, high }: Item): Interval<number> => numberIntervals.of(low, high, "[]");

type Search = (query: Item) => Item[];

const builders = {
  ours(items: Item[]): Search {
    const index = IntervalIndex.of(numberIntervals, items, toInterval);
    return (query) => index.overlapping(toInterval(query));
  },
  flatbush(items: Item[]): Search {
    const index = new Flatbush(items.length);
    for (const { low, high } of items) index.add(low, 0, high, 0);
    index.finish();
    return ({ low, high }) => index.search(low, 0, high, 0).map((i) => items[i]!);
  },
  "@flatten-js/interval-tree"(items: Item[]): Search {
    const tree = new FlattenTree();
    for (const item of items) tree.insert([item.low, item.high], item);
    return ({ low, high }) => tree.search([low, high]);
  },
  "node-interval-tree"(items: Item[]): Search {
    const tree = new IntervalTree<Item>();
    for (const item of items) tree.insert(item);
    return ({ low, high }) => tree.search(low, high);
  },
};

type Peer = Exclude<keyof typeof builders, "ours">;
const ALL_PEERS: Peer[] = ["flatbush", "@flatten-js/interval-tree", "node-interval-tree"];

const idsOf = (found: Item[]): number[] => found.map(({ id }) => id).sort((a, b) => a - b);

function queryRace(items: Item[], peers: Peer[]): Race {
  const queries = itemsOf(QUERIES, items.length);
  const lane = (build: (items: Item[]) => Search): (() => () => Item[][]) => {
    const search = build(items);
    return () => {
      for (const query of queries) search(query);
      // Results are gathered only for the check, so that holding them is not what is timed.
      return () => queries.map(search);
    };
  };
  return {
    rows: QUERIES,
    ours: lane((all) => builders.ours(all)),
    peers: Object.fromEntries(peers.map((peer) => [peer, lane((all) => builders[peer](all))])),
    normalise: (gather: () => Item[][]) => gather().map(idsOf),
  };
}

function buildRace(count: number): Race {
  const items = itemsOf(count);
  return {
    rows: count,
    ours: () => builders.ours(items),
    peers: { flatbush: () => builders.flatbush(items) },
    normalise: (search: Search) => itemsOf(1000, count).map(search).map(idsOf),
  };
}

function setWork(count: number): Workload[] {
  const size = count.toLocaleString("en");
  // Sparse, so that most intervals stay apart in the set.
  const listOf = (length: number): Interval<number>[] =>
    itemsOf(length, 20 * count).map(toInterval);
  return [
    {
      name: `scale: IntervalSet of ${size} intervals`,
      prepare() {
        const list = listOf(count);
        return { rows: count, ours: () => IntervalSet.of(numberIntervals, list), peers: {} };
      },
    },
    {
      name: `scale: union of two sets of ${size} intervals`,
      prepare() {
        const [a, b] = [count, count + 1].map((length) =>
          IntervalSet.of(numberIntervals, listOf(length)),
        );
        return { rows: 2 * count, ours: () => a!.union(b!), peers: {} };
      },
    },
  ];
}

/** Work whose time should grow about as its input does, at two sizes. */
function growth(name: string, prepare: (count: number) => () => number): Workload {
  return {
    name: `loops: ${name}`,
    prepare() {
      const [small, large] = [prepare(10_000), prepare(100_000)];
      return {
        rows: 10_000,
        ours: small,
        peers: { [TEN_TIMES]: large },
        // The two differ in size, so all that they can share is that each made something.
        normalise: (size: number) => size > 0,
      };
    },
  };
}

const sparse = (count: number): Interval<number>[] => itemsOf(count, 20 * count).map(toInterval);

const loops: Workload[] = [
  growth("union", (count) => {
    const list = sparse(count);
    return () => list.reduce((set, one) => set.union(one), IntervalSet.of(numberIntervals)).size;
  }),
  growth("set", (count) => {
    const list = sparse(count);
    const empty = IntervalMap.of<number, number>(numberIntervals);
    return () => list.reduce((map, one, i) => map.set(one, i), empty).size;
  }),
  growth("delete", (count) => {
    const list = sparse(count);
    const full = IntervalMap.of(numberIntervals, [[numberIntervals.all, 1]]);
    return () => list.reduce((map, one) => map.delete(one), full).size;
  }),
  growth("an associative merge of long intervals", (count) => {
    const entries = itemsOf(count, count, 1).map((item) => [toInterval(item), 1] as const);
    const options = { merge: (a: number, b: number) => a + b, associative: true };
    return () => IntervalMap.of(numberIntervals, entries, options).size;
  }),
];

function interleavedRace(): Race {
  const items = itemsOf(100_000);
  const [added, queries] = [items.slice(0, 50_000), items.slice(50_000)];
  return {
    rows: items.length,
    ours() {
      const index = IntervalIndex.of<number, Item>(numberIntervals, [], toInterval);
      return added.map((item, i) => index.add(item).overlapping(toInterval(queries[i]!)));
    },
    peers: {
      "@flatten-js/interval-tree"() {
        const tree = new FlattenTree();
        return added.map((item, i) => {
          tree.insert([item.low, item.high], item);
          return tree.search([queries[i]!.low, queries[i]!.high]);
        });
      },
    },
    normalise: (found: Item[][]) => found.map(idsOf),
  };
}

export const intervalWork: Workload[] = [
  ...loops,
  { name: "index: 100,000 calls of add and overlapping in turn", prepare: interleavedRace },
  { name: "index: queries", prepare: () => queryRace(itemsOf(200_000), ALL_PEERS) },
  {
    name: "index: queries, with ten very long intervals",
    prepare: () => queryRace(itemsOf(200_000, 200_000, 20_000), ALL_PEERS),
  },
  { name: "index: build", prepare: () => buildRace(200_000) },
  {
    name: "scale: queries on an index of 2,000,000",
    prepare: () => queryRace(itemsOf(2_000_000), ["flatbush"]),
  },
  { name: "scale: building an index of 2,000,000", prepare: () => buildRace(2_000_000) },
  ...[200_000, 2_000_000].flatMap(setWork),
];
