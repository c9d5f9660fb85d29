import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deep, HashMap, HashSet } from "@x/eq";
import { IntervalIndex, IntervalMap, IntervalSet, numberIntervals } from "@x/interval";
import { number, reverse, SortedList, SortedMap, SortedSet, string, struct } from "@x/ord";
import { expect, test } from "vitest";
import { checksFolder } from "../workspace.js";

// The build of 0.4.0 wrote this file: each collection's JSON, beside what iterating over it yielded.
const written = JSON.parse(
  readFileSync(join(checksFolder, "released/0.4.0/collections-json.json"), "utf8"),
);

const { parse, point } = numberIntervals;
const readers = {
  HashSet: ({ members }) => new HashSet(deep, members),
  HashMap: ({ pairs }) => new HashMap(deep, pairs),
  SortedList: ({ values }) => new SortedList(struct({ id: number }), values),
  SortedSet: ({ members }) => new SortedSet(reverse(string), members),
  SortedMap: ({ pairs }) => new SortedMap(string, pairs),
  IntervalSet: (json) => IntervalSet.parse(numberIntervals, json),
  IntervalMap: (json) =>
    IntervalMap.of(
      numberIntervals,
      json.map(([text, value]) => [parse(text), value]),
    ),
  IntervalIndex: ({ items }) => IntervalIndex.of(numberIntervals, items, ({ id }) => point(id)),
};

test.each(Object.keys(readers))(
  "a %s that 0.4.0 wrote opens whole, and is written the same",
  (name) => {
    const { json, contents } = written[name];
    const collection = readers[name](JSON.parse(json));
    expect(JSON.parse(JSON.stringify([...collection]))).toEqual(contents);
    expect(JSON.stringify(collection)).toBe(json);
  },
);
