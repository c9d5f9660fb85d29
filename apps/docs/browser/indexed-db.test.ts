import { expect, test } from "vitest";
import { openWith } from "./browser.js";

test.each([
  ["encode", "range"],
  ["encodeText", "textRange"],
])("IndexedDB gives the keys of %s back in order", async (encode, range) => {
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
