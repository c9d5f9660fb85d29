// Benchmarks of the sorted collections.

import {
  lexicographic,
  number,
  SortedList,
  SortedMap,
  SortedSet,
  string,
  struct,
  type OrdLike,
} from "@x/ord";
import { instant } from "@x/ord-date";
import { compile } from "@x/ord/compile";
import { OrderedSet } from "js-sdsl";
import lodash from "lodash";
import sortedBtree from "sorted-btree";
import sortedBtreeUnion from "sorted-btree/extended/union.js";
import TinyQueue from "tinyqueue";
import { below, doubleName, film, flat, generate, pick, someTime, type Film } from "../data.js";
import { filmOrder, filmsByHand } from "../films.js";
import { TEN_TIMES, type Race, type Workload } from "../harness.js";

const BTree = sortedBtree.default;

const ROWS = 60_000;

type Row = { readonly id: number };
type Compare<A> = (a: A, b: A) => number;

/** The peers' sets keep only one of two rows that tie, so every order here ends in the id. */
interface Job<A extends Row> {
  readonly rows: A[];
  readonly ord: OrdLike<A>;
  readonly byHand: Compare<A>;
}

function scores(count: number = ROWS): Job<Row & { score: number }> {
  return {
    rows: generate(count, (random, id) => ({ id, score: random() * 1000 })),
    ord: struct({ score: number, id: number }),
    byHand: (a, b) => a.score - b.score || a.id - b.id,
  };
}

function names(): Job<Row & { name: string }> {
  return {
    rows: generate(ROWS, (random, id) => ({ id, name: doubleName(random) })),
    ord: struct({ name: string, id: number }),
    byHand: (a, b) => (a.name === b.name ? a.id - b.id : a.name < b.name ? -1 : 1),
  };
}

function times(): Job<Row & { at: string }> {
  return {
    rows: generate(ROWS, (random, id) => ({
      id,
      at: flat(new Date(someTime(random)).toISOString()),
    })),
    ord: struct({ at: instant, id: number }),
    byHand: (a, b) => Date.parse(a.at) - Date.parse(b.at) || a.id - b.id,
  };
}

function films(
  prepare: (ord: OrdLike<Row & Film>) => OrdLike<Row & Film> = (ord) => ord,
): Job<Row & Film> {
  return {
    rows: generate(ROWS, (random, id) => {
      const { genre, rating, title } = film(random);
      return { id, genre, rating, title };
    }),
    ord: prepare(lexicographic(filmOrder, struct({ id: number }))),
    byHand: (a, b) => filmsByHand(a, b) || a.id - b.id,
  };
}

function listOf<A extends Row>({ rows, ord }: Job<A>): SortedList<A> {
  const list = new SortedList(ord);
  for (const row of rows) list.add(row);
  return list;
}

function treeOf<A extends Row>({ rows, byHand }: Job<A>): InstanceType<typeof BTree<A, undefined>> {
  const tree = new BTree<A, undefined>(undefined, byHand);
  for (const row of rows) tree.set(row, undefined);
  return tree;
}

function setOf<A extends Row>({ rows, byHand }: Job<A>, isIndexed: boolean = false): OrderedSet<A> {
  const set = new OrderedSet<A>([], byHand, isIndexed);
  for (const row of rows) set.insert(row);
  return set;
}

/** Each implementation returns a function that lists its rows, which is not timed. */
const idsOf = (list: () => Iterable<Row>): number[] => Array.from(list(), ({ id }) => id);

function adding<A extends Row>(job: Job<A>, fill: (job: Job<A>) => SortedList<A> = listOf): Race {
  const listing =
    <C>(collection: C, list: (collection: C) => Iterable<A>) =>
    () =>
      list(collection);
  const heapOf = (): TinyQueue<A> => {
    const heap = new TinyQueue<A>([], job.byHand);
    for (const row of job.rows) heap.push(row);
    return heap;
  };
  return {
    rows: job.rows.length,
    ours: () => listing(fill(job), (list) => list),
    peers: {
      "sorted-btree": () => listing(treeOf(job), (tree) => tree.keys()),
      "js-sdsl": () => listing(setOf(job), (set) => set),
      "tinyqueue, which is only a heap": () =>
        listing(heapOf(), (heap) => job.rows.map(() => heap.pop()!)),
    },
    normalise: idsOf,
  };
}

function byIndex(): Race {
  const job = scores();
  const indices = generate(200, (random) => below(ROWS, random));
  const [list, set] = [listOf(job), setOf(job, true)];
  return {
    rows: indices.length,
    ours: () => indices.map((index) => list.at(index)),
    peers: { "js-sdsl": () => indices.map((index) => set.getElementByPos(index)) },
  };
}

/** Each row is added again, so that every call finds the same rows there. */
function deleting(): Race {
  const job = scores();
  const [list, tree, set] = [listOf(job), treeOf(job), setOf(job)];
  const each = (replace: (row: (typeof job.rows)[number]) => boolean) => () =>
    job.rows.filter(replace).length;
  return {
    rows: ROWS,
    ours: each((row) => list.delete(row) && list.add(row) >= 0),
    peers: {
      "sorted-btree": each((row) => tree.delete(row) && tree.set(row, undefined)),
      "js-sdsl": each((row) => set.eraseElementByKey(row) && set.insert(row) > 0),
    },
  };
}

const byKey = (a: number, b: number): number => a - b;

/** Each update clones the last version and inserts a new key, as a reducer does. */
function immutableUpdates(): Race {
  const keys = generate(200_000, (random) => random());
  const pairs = keys.map((key, id): [number, number] => [key, id]);
  const added = generate(200, (random) => random());
  const map = new SortedMap(number, pairs);
  const tree = new BTree(pairs, byKey);
  const array = pairs.toSorted(([a], [b]) => a - b);
  const withPair = (sorted: typeof array, key: number): typeof array => {
    const index = lodash.sortedIndexBy(sorted, [key, -1], ([each]) => each);
    return sorted.toSpliced(index, 0, [key, -1]);
  };
  return {
    rows: added.length,
    ours: () => added.reduce((last, key) => last.clone().set(key, -1), map),
    peers: {
      "sorted-btree's with": () => added.reduce((last, key) => last.with(key, -1), tree),
      "copying a sorted array and splicing": () => added.reduce(withPair, array),
    },
    normalise: (result: Iterable<[number, number]>) => Array.from(result, ([key]) => key),
  };
}

/** The sets interleave, and share a tenth of their members. */
function union(): Race {
  const keys = generate(190_000, (random) => random());
  const halves = [keys.slice(0, 100_000), keys.slice(-100_000)];
  const [left, right] = halves.map((half) => new SortedSet(number, half));
  const [leftTree, rightTree] = halves.map(
    (half) =>
      new BTree(
        half.map((key): [number, boolean] => [key, true]),
        byKey,
      ),
  );
  return {
    rows: 200_000,
    ours: () => left!.union(right!),
    peers: {
      "sorted-btree's union": () =>
        sortedBtreeUnion.default<InstanceType<typeof BTree<number, boolean>>, number, boolean>(
          leftTree!,
          rightTree!,
          () => true,
        ),
      "sorted-btree, by clone and set": () => {
        const result = leftTree!.clone();
        rightTree!.forEachPair((key) => void result.set(key, true));
        return result;
      },
      "our own clone and add": () => {
        const result = left!.clone();
        for (const key of right!) result.add(key);
        return result;
      },
    },
    normalise: (result: { keys(): Iterable<number> }) => [...result.keys()],
  };
}

function growth(areInOrder: boolean): Race {
  const [small, large] = [100_000, 1_000_000].map((count) => {
    const job = scores(count);
    return areInOrder
      ? { ...job, rows: job.rows.map((row) => ({ id: row.id, score: row.id / 8 })) }
      : job;
  });
  return {
    rows: small!.rows.length,
    ours: () => listOf(small!).size,
    peers: { [TEN_TIMES]: () => listOf(large!).size / 10 },
  };
}

/** A random sequence of operations on a list in which most rows tie. */
function mixedOperations(count: number): () => boolean {
  const rows = generate(count, (random) => ({ n: below(3, random) }));
  const steps = generate(count, (random) => ({
    action: below(100, random),
    row: pick(rows, random),
  }));
  const ord = struct({ n: number });
  return () => {
    let list = new SortedList(ord, rows);
    for (const { action, row } of steps) {
      if (action < 2) list.clone();
      else if (action < 4) list = list.clone();
      else if (action < 6) list.clone().delete(row);
      else if (action < 36) list.indexOf(row);
      else if (action < 66) list.delete(row);
      else if (action < 80) list.add(row);
      else if (action < 99) list.add(COPIED);
      else if (list.size % 200 === 0) list.deleteRange({ gte: COPIED });
    }
    return list.deleteRange({}) > 0;
  };
}

const COPIED = { n: 3 };

export const collections: Workload[] = [
  { name: "collections: add 60,000 rows by a number", prepare: () => adding(scores()) },
  { name: "collections: add 60,000 rows by a string", prepare: () => adding(names()) },
  { name: "collections: add 60,000 rows by ISO text", prepare: () => adding(times()) },
  { name: "collections: add 60,000 films", prepare: () => adding(films()) },
  { name: "collections: add 60,000 films, compiled", prepare: () => adding(films(compile)) },
  {
    name: "collections: give 60,000 films to the constructor",
    prepare: () => adding(films(), ({ rows, ord }) => new SortedList(ord, rows)),
  },
  { name: "collections: at, among 60,000 rows", prepare: byIndex },
  { name: "collections: delete and add again, among 60,000 rows", prepare: deleting },
  { name: "collections: clone and insert, among 200,000 entries", prepare: immutableUpdates },
  { name: "collections: union of two sets of 100,000", prepare: union },
  { name: "growth: add 100,000 shuffled rows to a SortedList", prepare: () => growth(false) },
  { name: "growth: add 100,000 rows in order to a SortedList", prepare: () => growth(true) },
  {
    name: "growth: 20,000 random clones, lookups and deletions among ties",
    prepare: () => ({
      rows: 20_000,
      ours: mixedOperations(20_000),
      peers: { [TEN_TIMES]: mixedOperations(200_000) },
    }),
  },
];
