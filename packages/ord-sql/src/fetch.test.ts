// `fetch` runs the user's own query, which may not do as its clauses say.
import { codePoint, date, nullsLast, number, reverse, string, struct } from "@x/ord";
import { afterAll, describe, expect, test } from "vitest";
import { engines, fetchedPages } from "../test/engines.js";
import { walk } from "../test/walk.js";
import { keyset } from "./index.js";

describe.each(engines)("on %s", async (_, open) => {
  const engine = await open();
  afterAll(() => engine.close());
  const { dialect } = engine;
  const time = { postgres: "timestamptz", mysql: "datetime(6)", sqlite: "text" }[dialect];
  await engine.query(
    `create table posts (id integer primary key, team integer, score integer, name text, at ${time})`,
  );
  const values = Array.from(
    { length: 12 },
    (_, id) =>
      `(${id}, ${id % 3}, ${id % 5 ? id % 4 : null}, 'n${id}', '2025-01-01 00:00:00.0000${20 - id}')`,
  );
  await engine.query(`insert into posts values ${values}`);

  const orders = Object.entries({
    "a number": struct({ id: reverse(number) }),
    "nulls and ties": struct({ score: nullsLast(number), id: number }),
    text: struct({ name: codePoint, id: number }),
    "a time": struct({ at: date, id: number }),
  });
  const pagesOf = (ord, columns) => keyset(ord, { dialect, unique: "id", columns });
  const failure = (text) => ({ code: "INCONSISTENT_PAGE", message: expect.stringContaining(text) });

  test.each([
    ...orders,
    ["collated text", struct({ name: string, id: number }), { name: { collation: "column" } }],
  ])("a top-level OR throws, by %s", async (_, ord, columns) => {
    const getPage = fetchedPages(
      engine,
      pagesOf(ord, columns),
      "posts t where team = 1 or team = 2",
    );
    // Under a collation, the order is unknown, and only the cursor's own row shows the mistake.
    for (const size of columns ? [1] : [1, 2, 5]) {
      for (const isBackwards of [false, true]) {
        await expect(walk(getPage, size, isBackwards)).rejects.toMatchObject(
          failure("in parentheses"),
        );
      }
    }
  });

  test.each(orders)("another order throws, by %s", async (_, ord) => {
    const page = pagesOf(ord).fetch({ first: 5 }, ({ keys, orderBy, limit }) =>
      engine.query(`select t.*, ${keys} from posts t order by team, ${orderBy} limit ${limit}`),
    );
    await expect(page).rejects.toMatchObject(failure("the query's only order"));
  });

  test("defaultSize applies when a request has no size", async () => {
    const pages = keyset(struct({ id: number }), {
      dialect,
      unique: "id",
      defaultSize: 2,
      maxSize: 3,
    });
    const getPage = fetchedPages(engine, pages, "posts t where true");
    const [after, before] = [3, 9].map((id) => pages.cursorFor({ id }));
    const requests = [
      {},
      { after },
      { before },
      { after, before },
      { first: null, after: "", before },
      { first: 0 },
      { last: 3 },
    ];
    const found = await Promise.all(requests.map(getPage));
    expect(found.map(({ nodes }) => nodes.map(({ id }) => id))).toEqual([
      [0, 1],
      [4, 5],
      [7, 8],
      [4, 5],
      [7, 8],
      [],
      [9, 10, 11],
    ]);
  });
});

test.each([0, -1, 1.5, "2", null, Infinity, 4])("a defaultSize of %o throws", (defaultSize) => {
  const options = { dialect: "sqlite", unique: "id", maxSize: 3, defaultSize };
  expect(() => keyset(struct({ id: number }), options)).toThrow(
    "defaultSize must be a positive integer of at most maxSize",
  );
});
