import { expect, test } from "vitest";
import { openWith } from "./browser.js";

test.each([
  ["encode", "range"],
  ["encodeText", "textRange"],
])("IndexedDB returns the keys of %s in order", async (encode, range) => {
  const page = await openWith('export * from "@x/ord"; export { keyCodec } from "@x/ord-key";');
  const { found, wanted } = await page.evaluate(
    async ([encode, range]) => {
      const order = x.struct({ team: x.codePoint, score: x.nullsLast(x.reverse(x.number)) });
      const keys = x.keyCodec(order);
      const rows = ["a ", "", "😀", "a", "a\0", "\uffff"].flatMap((team) =>
        [null, 0, NaN, 2, -Infinity, 10].map((score) => ({ team, score })),
      );
      const done = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const opening = indexedDB.open("test");
      opening.onupgradeneeded = () => opening.result.createObjectStore("rows");
      const store = (await done(opening)).transaction("rows", "readwrite").objectStore("rows");
      for (const row of rows) store.put(true, keys[encode](row));
      const { gte, lt } = keys[range]("a");
      const scans = [store.getAllKeys(), store.getAllKeys(IDBKeyRange.bound(gte, lt, false, true))];
      return {
        found: (await Promise.all(scans.map(done))).map((stored) => stored.map(keys.decode)),
        wanted: [rows, rows.filter(({ team }) => team === "a")].map((some) =>
          x.sort(some, order).map(Object.values),
        ),
      };
    },
    [encode, range],
  );
  expect(found.map((rows) => rows.length)).toEqual([36, 6]);
  expect(found).toEqual(wanted);
});

test.each([
  ["encode", "scan"],
  ["encodeText", "textScan"],
])("in IndexedDB, %s and %s agree with a filter, in both directions", async (encode, scan) => {
  const page = await openWith('export * from "@x/ord"; export { keyCodec } from "@x/ord-key";');
  const outcomes = await page.evaluate(
    async ([encode, scan]) => {
      const order = x.struct({ team: x.codePoint, score: x.nullsLast(x.reverse(x.number)) });
      const keys = x.keyCodec(order);
      const rows = ["r", "re", "re😀", "re\uffff", "rf"].flatMap((team) =>
        [null, 5, 10, 20, 25].map((score) => ({ team, score })),
      );
      const middle = { team: "re", score: 10 };
      const cases = [
        [{ startsWith: "re" }, ({ team }) => team.startsWith("re")],
        [
          { leading: ["re"], min: 10, max: 20 },
          ({ team, score }) => team === "re" && score >= 10 && score <= 20,
        ],
        [{ leading: ["re"], min: 10, max: 10, bounds: "()" }, () => false],
        [{ after: keys[encode](middle) }, (row) => x.gt(row, middle, order)],
        [{ before: keys[encode](middle) }, (row) => x.lt(row, middle, order)],
      ];
      const opening = indexedDB.open("scans");
      opening.onupgradeneeded = () => opening.result.createObjectStore("rows");
      await new Promise((resolve) => (opening.onsuccess = resolve));
      const store = opening.result.transaction("rows", "readwrite").objectStore("rows");
      for (const row of rows) store.put(row, keys[encode](row));
      const read = ({ gte, lt }, direction) =>
        new Promise((resolve) => {
          const found = [];
          store.openCursor(IDBKeyRange.bound(gte, lt, false, true), direction).onsuccess = ({
            target: { result },
          }) => {
            if (!result) return resolve(found);
            found.push(result.value);
            result.continue();
          };
        });
      return Promise.all(
        cases.map(async ([options, holds]) => ({
          found: await Promise.all(
            ["next", "prev"].map((direction) => read(keys[scan](options), direction)),
          ),
          wanted: x.sort(rows.filter(holds), order),
        })),
      );
    },
    [encode, scan],
  );
  expect(outcomes.map(({ wanted }) => wanted.length)).toEqual([15, 2, 0, 17, 7]);
  for (const { found, wanted } of outcomes) expect(found).toEqual([wanted, wanted.toReversed()]);
});
