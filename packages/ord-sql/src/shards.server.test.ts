import { nullsLast, number, reverse, sort, struct } from "@x/ord";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { openers, postgresServer, rawPages } from "../test/engines.js";
import { walk } from "../test/walk.js";
import { keyset } from "./index.js";

const SHARDS = [0, 1, 2];
const COLUMNS = "id integer not null, score integer";

test("the order and the predicate reach three shards through postgres_fdw", async () => {
  const engine = await openers.PostgreSQL();
  onTestFinished(() => engine.close());
  const ord = struct({ score: nullsLast(reverse(number)), id: number });
  const pages = keyset(ord, { dialect: "postgres", unique: "id" });

  await engine.query("create extension postgres_fdw");
  await engine.query(`create table players (${COLUMNS}) partition by list ((id % 3))`);
  for (const n of SHARDS) {
    const name = `shard${n}`;
    await engine.query(`create database ${name}`);
    const shard = new pg.Pool({ ...postgresServer, database: name });
    await shard.query(`
      create table players (${COLUMNS});
      insert into players select n, nullif(n * 7 % 101, 0) from generate_series(1, 30000) n where n % 3 = ${n};
      ${pages.createIndex("players")};
      analyze`);
    await shard.end();
    const { host, port, user } = postgresServer;
    await engine.query(`
      create server ${name} foreign data wrapper postgres_fdw
        options (host '${host}', port '${port}', dbname '${name}', use_remote_estimate 'true');
      create user mapping for current_user server ${name} options (user '${user}');
      create foreign table ${name} partition of players for values in (${n}) server ${name} options (table_name 'players')`);
  }

  const fetchPage = rawPages(engine, pages, "select * from players");
  const expected = sort(await engine.query("select * from players"), ord);
  for (const isBackwards of [false, true])
    expect(await walk(fetchPage, 1700, isBackwards)).toEqual(expected);

  const { endCursor } = (await fetchPage({ first: 15_000 })).pageInfo;
  const query = pages.page({ sql: "select * from players" }, { first: 20, after: endCursor });
  const [explained] = await engine.query(
    `explain (analyze, verbose, format json) ${query.sql}`,
    query.params,
  );
  const scansIn = (node) => [
    ...(node["Remote SQL"] ? [node] : []),
    ...(node.Plans ?? []).flatMap(scansIn),
  ];
  const scans = scansIn(explained["QUERY PLAN"][0].Plan);
  expect(new Set(scans.map((scan) => scan["Relation Name"])).size).toBe(SHARDS.length);
  for (const scan of scans) expect(scan["Remote SQL"]).toMatch(/WHERE .*score/);
  const past = scans.filter((scan) => scan["Remote SQL"].includes("score <"));
  expect(past.map((scan) => scan["Remote SQL"].split("ORDER BY ")[1])).toEqual(
    SHARDS.map(() => "score DESC NULLS LAST, id ASC NULLS LAST"),
  );
  for (const scan of past) expect(scan["Actual Rows"]).toBeLessThan(25);
});
