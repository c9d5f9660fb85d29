import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { between, bigint, codePoint, nullsLast, number, reverse, sort, struct } from "@x/ord";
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

const level = (keyEncoding, encode, scan) => async () => {
  const db = new ClassicLevel(join(folder, keyEncoding), { keyEncoding, valueEncoding: "json" });
  await db.batch(rows.map((row, value) => ({ type: "put", key: encode(row), value })));
  return { db, read: (options, reverse) => db.iterator({ ...scan(options), reverse }).all() };
};

async function lmdb() {
  const db = open({ path: join(folder, "lmdb"), keyEncoding: "binary" });
  await Promise.all(rows.map((row, i) => db.put(keys.encode(row), i)));
  const read = (options, reverse) => {
    const { gte, lt } = keys.scan(options);
    const backwards = { start: lt, end: gte, reverse, exclusiveStart: true, inclusiveEnd: true };
    const range = db.getRange(reverse ? backwards : { start: gte, end: lt });
    return [...range.map(({ key, value }) => [key, value])];
  };
  return { db, read };
}

const [early, late] = [sort(rows, order)[30], sort(rows, order)[90]];

const SCANS = [
  [{}, () => true],
  [{ leading: ["a"] }, ({ team }) => team === "a"],
  [{ leading: ["a", null] }, ({ team, score }) => team === "a" && score === null],
  [
    { leading: ["a\0", 10, "10.0"] },
    (row) => row.team === "a\0" && row.score === 10 && row.price === "10",
  ],
  [{ leading: ["b"] }, () => false],
  [
    { leading: [""], min: 2, max: 10 },
    ({ team, score }) => team === "" && score >= 2 && score <= 10,
  ],
  [
    { leading: ["", 2], min: "9.5", max: "10", bounds: "[)" },
    (row) => row.team === "" && row.score === 2 && row.price === "9.5",
  ],
  [{ leading: [""], min: 10, max: 2 }, () => false],
  [{ startsWith: "a" }, ({ team }) => team.startsWith("a")],
  [
    { after: keys.encode(early), before: keys.encode(late) },
    (row) => between(row, early, late, order, "()"),
  ],
];

test.each([
  ["LevelDB", level("view", keys.encode, keys.scan)],
  ["LevelDB with text keys", level("utf8", keys.encodeText, keys.textScan)],
  ["LMDB", lmdb],
])("%s returns the rows of a scan, in order and in reverse", async (_, fill) => {
  const { db, read } = await fill();
  for (const [options, holds] of SCANS) {
    const wanted = sort(rows.filter(holds), order);
    const found = await read(options, false);
    expect(found.map(([, i]) => rows[i])).toEqual(wanted);
    expect(found.map(([key]) => keys.decode(key)[0])).toEqual(wanted.map(({ team }) => team));
    expect((await read(options, true)).map(([, i]) => rows[i])).toEqual(wanted.toReversed());
  }
  await db.close();
});

test("the guide's line for LMDB in reverse keeps both ends where they are keys themselves", async () => {
  const ids = keyCodec(bigint);
  const db = open({ path: join(folder, "bigints"), keyEncoding: "binary" });
  await Promise.all([1n, 2n, 3n, 4n].map((id) => db.put(ids.encode(id), Number(id))));
  const { gte, lt } = ids.scan({ min: 2n, max: 3n });
  const range = db.getRange({
    start: lt,
    end: gte,
    reverse: true,
    exclusiveStart: true,
    inclusiveEnd: true,
  });
  expect([...range.map(({ value }) => value)]).toEqual([3, 2]);
  await db.close();
});
