import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { codePoint, nullsLast, number, reverse, sort, struct } from "@x/ord";
import { decimalLike } from "@x/ord-decimal";
import { ClassicLevel } from "classic-level";
import { open } from "lmdb";
import { afterAll, expect, test } from "vitest";
import { keyCodec } from "./index.js";

const folder = mkdtempSync(join(tmpdir(), "ord-key-"));
afterAll(() => rmSync(folder, { recursive: true }));

const order = struct({ team: codePoint, score: nullsLast(reverse(number)), price: decimalLike });
const keys = keyCodec(order);
const rows = ["a ", "", "😀", "a", "a\0", "\uffff"].flatMap((team) =>
  [null, -0, NaN, 2, -Infinity, 10].flatMap((score) =>
    ["9.5", "1e400", "-3", "10"].map((price) => ({ team, score, price })),
  ),
);

const level = (keyEncoding, encode, range) => async () => {
  const db = new ClassicLevel(join(folder, keyEncoding), { keyEncoding, valueEncoding: "json" });
  await db.batch(rows.map((row, value) => ({ type: "put", key: encode(row), value })));
  return { db, scan: (leading) => db.iterator(range(...leading)).all() };
};

async function lmdb() {
  const db = open({ path: join(folder, "lmdb"), keyEncoding: "binary" });
  await Promise.all(rows.map((row, i) => db.put(keys.encode(row), i)));
  const scan = (leading) => {
    const { gte, lt } = keys.range(...leading);
    return [...db.getRange({ start: gte, end: lt }).map(({ key, value }) => [key, value])];
  };
  return { db, scan };
}

test.each([
  ["LevelDB", level("view", keys.encode, keys.range)],
  ["LevelDB with text keys", level("utf8", keys.encodeText, keys.textRange)],
  ["LMDB", lmdb],
])("%s gives the rows back in order", async (_, fill) => {
  const { db, scan } = await fill();
  for (const leading of [[], ["a"], [""], ["a", null], ["😀", 0], ["a\0", 10, "10.0"], ["b"]]) {
    const wanted = rows.filter((row) =>
      leading.every((value, i) => (i === 2 ? row.price === "10" : Object.values(row)[i] === value)),
    );
    const found = await scan(leading);
    expect(found.map(([, i]) => rows[i])).toEqual(sort(wanted, order));
    expect(found.map(([key]) => keys.decode(key)[0])).toEqual(found.map(([, i]) => rows[i].team));
  }
  await db.close();
});
