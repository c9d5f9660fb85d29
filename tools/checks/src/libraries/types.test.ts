// The built declarations of the classes, in the types of other libraries and of the language.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { checksFolder } from "../workspace.js";

const PRELUDE = `
import { HashMap, HashSet } from "@x/eq";
import { IntervalIndex, IntervalMap, IntervalSet, type Interval } from "@x/interval";
import { date, mergeSorted, mergeSortedAsync, number, SortedList, SortedMap, SortedSet, struct } from "@x/ord";
import type { Draft } from "immer";
import { ref, shallowRef } from "vue";
type Row = { readonly at: Date; id: number; tags: readonly string[] };
declare const list: SortedList<Row>, set: SortedSet<Row>, map: SortedMap<Row, string>, at: Date, lists: Row[][];
`;

const OTHERS = [
  "Interval<Date>",
  "IntervalSet<Date>",
  "IntervalMap<Date, Row>",
  "IntervalIndex<Date, Row>",
  "SortedList<Row>",
];
const SETS_AND_MAPS = [
  "HashSet<Row>",
  "SortedSet<Row>",
  "HashMap<Row, Row>",
  "SortedMap<Row, Row>",
];

const VALID = [
  ...OTHERS.map((type) => `(draft: Draft<{ held: ${type} }>): ${type} => draft.held`),
  ...SETS_AND_MAPS.map(
    (type) =>
      `(draft: Draft<{ held: ${type} }>) => draft.held as ${type.replaceAll("Row", "Draft<Row>")}`,
  ),
  ...[...OTHERS, ...SETS_AND_MAPS].flatMap((type) => [
    `(draft: Draft<{ held: ${type} }>, next: ${type.replaceAll("Row", "Draft<Row>")}) => { draft.held = next; }`,
    `(held: ${type}): ${type} => shallowRef(held).value`,
  ]),
  ...[...OTHERS, "HashMap<Row, Row>", "SortedMap<Row, Row>"].map(
    (type) => `(held: ${type}): ${type} => ref(held).value`,
  ),
  "(a: HashSet<Row>): ReadonlySet<Row>[] => [a, set]",
  "(a: HashMap<Row, string>): ReadonlyMap<Row, string>[] => [a, map]",
  "(a: HashSet<Row>): Set<Row>[] => [a, set.union(new Set<Row>())]",
  "(a: HashMap<Row, string>): Map<Row, string>[] => [a, map]",
  "(): Row[] => [...list.range({ gte: { at }, lt: { at } }, struct({ at: date }))]",
  "(): Row | undefined => set.floor({ at }, struct({ at: date }))",
  "(): number => map.deleteRange({ lt: { at } }, struct({ at: date })) + list.lowerBound({ at }, struct({ at: date }))",
  "(rows: Row[]): (Row | undefined)[] => rows.map(set.floor, set)",
  "(): Row[] => [...mergeSorted(lists, struct({ id: number }))]",
  "(): AsyncIterable<Row> => mergeSortedAsync(lists, struct({ id: number }))",
  "(sources: AsyncGenerator<Row>[]): AsyncIterable<Row> => mergeSortedAsync(sources, struct({ id: number }))",
  "(sources: Set<Row>[]): Iterable<Row> => mergeSorted(sources, struct({ id: number }))",
];

const ITERATOR_HELPERS = [
  "(): Row[] => list.range().take(3).toArray()",
  "(): string[] => map.values().drop(1).toArray()",
  "(a: HashSet<Row>, b: IntervalMap<Date, Row>): Row[] => [...a.values().take(1), ...b.values().take(1)]",
];

const INVALID = [
  "() => list.range({ gte: { at } })",
  "() => list.range({ gte: { id: 1 } }, struct({ at: date }))",
  "() => set.floor({ day: at }, struct({ day: date }))",
];

test.each([
  ["es2022", VALID],
  ["esnext", [...VALID, ...ITERATOR_HELPERS]],
])("under lib %s, exactly the valid programs compile", (lib, valid) => {
  const folder = join(checksFolder, ".generated/class-types");
  mkdirSync(folder, { recursive: true });
  const path = join(folder, `${lib}.ts`);
  const text = PRELUDE + [...valid, ...INVALID].join(";\n");
  writeFileSync(path, text);
  const program = ts.createProgram([path], {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    lib: [`lib.${lib}.d.ts`],
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const failing = ts
    .getPreEmitDiagnostics(program)
    .map(({ file, start }) => text.split(/;?\n/)[file.getLineAndCharacterOfPosition(start).line]);
  expect([...new Set(failing)]).toEqual(INVALID);
});
