import * as O from "@x/ord";
import { afterAll, describe, expect, test } from "vitest";
import { engines, rawPages } from "../test/engines.js";
import { keyset, orderBy } from "./index.js";

const { nullsLast, number, struct } = O;
const idsOf = (rows) => rows.map(({ id }) => id);

async function collect(rows) {
  const ids = [];
  for await (const { id } of rows) ids.push(id);
  return ids;
}

describe.each(engines)("on %s", async (_, open) => {
  const engine = await open();
  afterAll(() => engine.close());
  await engine.query("create table items (id integer primary key, best_score integer, name text)");
  await engine.query(
    "insert into items values (1, 5, 'b'), (2, null, 'a'), (3, 5, 'a'), (4, 1, 'b'), (5, null, 'b')",
  );
  const order = struct({ bestScore: nullsLast(number), name: O.explicit(["b", "a"]), id: number });
  const pages = keyset(order, {
    dialect: engine.dialect,
    unique: "id",
    columns: { bestScore: "best_score" },
  });
  const getPage = rawPages(engine, pages, "select * from items");
  const ids = [4, 1, 3, 5, 2];

  test("iterate returns every row, and fetches a page only when it is needed", async () => {
    let calls = 0;
    const rows = pages.iterate((args) => (calls++, getPage(args)), { size: 2 });
    const iterator = rows[Symbol.asyncIterator]();
    const counts = [calls];
    while (!(await iterator.next()).done) counts.push(calls);
    expect(counts).toEqual([0, 1, 1, 2, 2, 3]);
    expect([await collect(rows), await collect(pages.iterate(getPage))]).toEqual([ids, ids]);
  });

  test("iterate throws instead of repeating a page for ever", async () => {
    const rows = pages.iterate(({ first }) => getPage({ first }), { size: 2 });
    await expect(collect(rows)).rejects.toThrow("does not advance");
  });

  test("cursorFor excludes its row, as after and as before", async () => {
    for (const [i, row] of (await getPage({ first: 9 })).nodes.entries()) {
      const cursor = pages.cursorFor(row);
      expect(idsOf((await getPage({ last: 9, before: cursor })).nodes)).toEqual(ids.slice(0, i));
      expect(await collect(pages.iterate(getPage, { after: cursor }))).toEqual(ids.slice(i + 1));
    }
  });
});

const options = { dialect: "sqlite", unique: "id" };
const byId = keyset(struct({ id: number }), options);
const read = (rows) => byId.page({ sql: "" }, { first: 2 }).read(rows);
const byName = keyset(struct({ id: O.codePoint }), options);

test.each([
  ["INVALID_CURSOR", () => byId.page({ sql: "" }, { first: 1, after: "x" })],
  ["INVALID_PAGE_ARGUMENTS", () => byId.page({ sql: "" }, { first: -1 })],
  ["INVALID_ARGUMENT", () => keyset(struct({ id: number }), { ...options, size: 1 })],
  ["INVALID_ARGUMENT", () => keyset(undefined, options)],
  ["INVALID_ARGUMENT", () => byId.cursorFor({})],
  ["INVALID_ARGUMENT", () => byId.cursorAt({ id: "1" })],
  ["INVALID_ARGUMENT", () => byId.iterate(() => {}, { size: 0 })],
  ["UNSUPPORTED_ORDER", () => orderBy(O.deep, options)],
  ["UNSUPPORTED_COLUMN", () => read([{ xcursor0: "t=a" }])],
  ["INVALID_VALUE", () => read([{ xcursor0: null }])],
  ["DUPLICATE_KEYS", () => read([{ xcursor0: "i=1" }, { xcursor0: "i=1" }])],
  ["KEY_TOO_LONG", () => byName.cursorFor({ id: "x".repeat(100_000) })],
])("an error has the code %s (%#)", (code, run) => {
  expect(run).toThrow(expect.objectContaining({ code }));
});
