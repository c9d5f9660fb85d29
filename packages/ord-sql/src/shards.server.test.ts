// One table whose partitions are on three other servers, through postgres_fdw.
import { date, nullsLast, number, sortable } from "@x/ord";
import pg from "pg";
import { afterAll, describe, expect, test } from "vitest";
import { engines, postgresServer, rawPages } from "../test/engines.js";
import { walk } from "../test/walk.js";
import { keyset, orderBy } from "./index.js";

const PORTS = process.env.X_SHARD_PORTS.split(",").map(Number);
const COLUMNS =
  "id integer not null, score integer, at timestamptz not null, local timestamp not null, day date not null";
const SQL = "select * from players";
const REQUESTS = ["id", "-score", "at", "-at", "local", "-day"];

const players = sortable(
  { id: number, score: nullsLast(number), at: date, local: date, day: date },
  { tiebreak: "id" },
);
const pagesOf = (request) => keyset(players.parse(request), { dialect: "postgres", unique: "id" });
const { host, user } = postgresServer;
const database = `shard${process.pid}`;

for (const [n, port] of PORTS.entries()) {
  const admin = new pg.Pool({ host, port, user });
  await admin.query(`create database ${database}`);
  await admin.end();
  const shard = new pg.Pool({ host, port, user, database });
  await shard.query(`
    create table players (${COLUMNS});
    insert into players select n, nullif(n * 7 % 101, 0), at, at, at
      from generate_series(1, 60000) n, lateral (select '2025-01-01'::timestamptz + n * 7919 % 60013 * interval '601.000137 s' as at) t
      where n % 3 = ${n};
    ${REQUESTS.map((request) => pagesOf(request).createIndex("players")).join(";")};
    analyze`);
  await shard.end();
}

const scansIn = (node) => [
  ...(node["Remote SQL"] ? [node] : []),
  ...(node.Plans ?? []).flatMap(scansIn),
];

describe.each(engines.filter(([name]) => name.startsWith("PostgreSQL")))(
  "from %s",
  async (_, open) => {
    const engine = await open();
    afterAll(() => engine.close());
    await engine.query("create extension postgres_fdw");
    await engine.query(`create table players (${COLUMNS}) partition by list ((id % 3))`);
    for (const [n, port] of PORTS.entries()) {
      await engine.query(`
      create server shard${n} foreign data wrapper postgres_fdw
        options (host '${host}', port '${port}', dbname '${database}');
      create user mapping for current_user server shard${n} options (user '${user}');
      create foreign table shard${n} partition of players for values in (${n}) server shard${n} options (table_name 'players')`);
    }
    await engine.query("analyze players");

    test.each(REQUESTS)(
      "by %s, every page is right, and a deep one pulls at most 150 rows",
      async (request) => {
        const pages = pagesOf(request);
        const ordering = orderBy(players.parse(request), { dialect: "postgres" });
        const expected = await engine.query(`select id from players order by ${ordering}`);
        const getPage = rawPages(engine, pages, SQL);
        for (const isBackwards of [false, true]) {
          expect((await walk(getPage, 17_000, isBackwards)).map(({ id }) => id).join()).toBe(
            expected.map(({ id }) => id).join(),
          );
        }

        const cursor = (await getPage({ first: 40_000 })).pageInfo.endCursor;
        for (const args of [
          { first: 20, after: cursor },
          { last: 20, before: cursor },
        ]) {
          const { sql, params } = pages.page({ sql: SQL }, args);
          const [explained] = await engine.query(
            `explain (analyze, verbose, format json) ${sql}`,
            params,
          );
          const scans = scansIn(explained["QUERY PLAN"][0].Plan);
          const pulled = scans.reduce(
            (sum, scan) =>
              sum +
              (scan["Actual Rows"] + (scan["Rows Removed by Filter"] ?? 0)) * scan["Actual Loops"],
            0,
          );

          expect(pulled).toSatisfy((count) => count > 20 && count <= 150);
        }
      },
    );
  },
);
