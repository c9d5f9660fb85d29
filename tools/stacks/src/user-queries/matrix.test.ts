// All the pages together are exactly the result of the user's own query, on every adapter and recipe.
import { nullsLast, number, reverse, sort, string, struct } from "@x/ord";
import { keyset } from "@x/ord-sql";
import mysql from "mysql2/promise";
import pg from "pg";
import { describe, expect, test } from "vitest";
import { walk } from "../../../../packages/ord-sql/test/walk.js";
import { MYSQL_SERVERS, newMySql, newPostgres } from "../drivers.js";
import { isOldest } from "../prisma-clients.js";
import { adaptersOn } from "./adapters.js";
import { QUERIES } from "./queries.js";

const values = Array.from({ length: 24 }, (_, id) => {
  const [score, deletedAt] = [id % 5 ? id % 4 : null, id % 4 ? null : "'2025-01-01'"];
  return `(${id}, ${id % 3}, 'n${id % 2}', ${score}, 'hidden', ${deletedAt})`;
});
const SET_UP = [
  "create table players (id integer primary key, tenant integer, name varchar(9), score integer, secret text, deleted_at timestamp(3) null)",
  `insert into players values ${values}`,
  "create view jobs as select * from players",
];

async function onPostgres(...more) {
  const config = await newPostgres();
  const pool = new pg.Pool(config);
  for (const sql of [...SET_UP, ...more]) await pool.query(sql);
  await pool.end();
  return config;
}

async function onMySql(port) {
  const config = await newMySql(port);
  const connection = await mysql.createConnection(config);
  for (const sql of SET_UP) await connection.query(sql);
  await connection.end();
  return config;
}

const ORDERS = [
  struct({ id: reverse(number) }),
  struct({ score: nullsLast(number), name: reverse(string), id: number }),
];

/** The fields of each row, in their order, whether it is plain or an ORM's entity. */
const shown = (rows) => rows.map((row) => JSON.stringify(row));

async function expectSameRows(dialect, { all, page }, { count, hides }, mustThrow) {
  const rows = await all();
  expect(rows).toHaveLength(count);
  if (count > 0) expect(JSON.stringify(rows).includes("hidden")).toBe(!hides);
  for (const ord of ORDERS) {
    const pages = keyset(ord, {
      dialect,
      unique: "id",
      columns: { name: { collation: "column" } },
    });
    for (const [size, isBackwards] of [
      [1, false],
      [5, false],
      [5, true],
    ]) {
      const walked = walk((args) => page(pages, args), size, isBackwards);
      if (mustThrow)
        await expect(walked).rejects.toThrow(
          /pagination controls|own limit and offset|number of rows/,
        );
      else expect(shown(await walked)).toEqual(shown(sort(rows, ord)));
    }
  }
}

describe.each([
  ["PostgreSQL", "postgres", onPostgres],
  ...(isOldest ? [] : MYSQL_SERVERS).map(([name, port]) => [name, "mysql", () => onMySql(port)]),
])("on %s", async (_, dialect, setUp) => {
  const cells = (await adaptersOn(dialect, await setUp())).flatMap(([adapter, field, open]) =>
    Object.entries(QUERIES)
      .filter(([, query]) => field in query)
      .map(([name, query]) => [adapter, name, query, field, open]),
  );
  test.each(cells)("%s, with %s", (_, __, query, field, open) =>
    expectSameRows(dialect, open(query[field]), query, query.throwsIn?.includes(field)),
  );
});

describe("under row-level security", async () => {
  const user = `tenant${process.pid}`;
  const config = await onPostgres(
    `create role ${user} login`,
    "alter view jobs set (security_invoker = true)",
    `grant select, update on players, jobs to ${user}`,
    "alter table players enable row level security",
    "create policy own on players using (tenant = 1)",
  );
  const query = QUERIES["a top-level OR"];
  const adapters = await adaptersOn("postgres", { ...config, user });
  test.each(adapters.filter(([, field]) => field in query))("%s", (_, field, open) =>
    expectSameRows("postgres", open(query[field]), { count: 8 }),
  );
});
