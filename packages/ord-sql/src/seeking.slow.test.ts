// Counts the rows that a deep page reads, which is the same on any machine.
import { codePoint, explicit, nullsFirst, nullsLast, number, reverse, struct } from "@x/ord";
import { afterAll, describe, expect, test } from "vitest";
import { engines } from "../test/engines.js";
import { keyset, orderBy } from "./index.js";

/** PGlite is slow to fill, so the million rows on PostgreSQL are left to the real server. */
const rowsOn = (name) => (name === "PGlite" ? 100_000 : 1_000_000);

const SERIES = {
  postgres: (count) => `select generate_series(1::bigint, ${count}) as n`,
  sqlite: (count) =>
    `with recursive s(n) as (select 1 union all select n + 1 from s where n < ${count}) select n from s`,
  mysql: (count) => `select seq as n from seq_1_to_${count}`,
};

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

function rowsInPlan(node) {
  const own =
    node["Relation Name"] || node["Node Type"] === "Bitmap Index Scan"
      ? node["Actual Rows"] + (node["Rows Removed by Filter"] ?? 0)
      : 0;
  return own * node["Actual Loops"] + sum((node.Plans ?? []).map(rowsInPlan));
}

const COUNTERS = {
  async postgres(engine, query) {
    const [row] = await engine.query(`explain (analyze, format json) ${query.sql}`, query.params);
    return rowsInPlan(row["QUERY PLAN"][0].Plan);
  },
  // The user's filter comes first, so SQLite asks it about every row that it looks at.
  async sqlite(engine, query) {
    let calls = 0;
    engine.db.function("visit", (id) => (calls++, id), { deterministic: true });
    await engine.query(query.sql, query.params);
    return calls;
  },
  async mysql(engine, query) {
    await engine.query("flush status");
    await engine.query(query.sql, query.params);
    const rows = await engine.query(
      "show session status where variable_name regexp '^Handler_(read|icp_attempts)'",
    );
    return sum(rows.map((row) => Number(row.Value)));
  },
};

const id = number;
// The last of each says whether MariaDB seeks too. The guide lists where it does not.
const ORDERS = [
  [
    "mixed directions after a key of three values",
    struct({ tier: number, score: reverse(number), id }),
    true,
  ],
  [
    "nulls last, descending",
    struct({ tier: number, rating: nullsLast(reverse(number)), id }),
    true,
  ],
  ["a cursor among trailing nulls", struct({ rating: nullsLast(reverse(number)), id }), true],
  [
    "a cursor among trailing nulls, with two keys after them",
    struct({ rating: nullsLast(reverse(number)), score: number, id }),
    true,
  ],
  [
    "nulls first, ascending",
    struct({ tier: reverse(number), rating: nullsFirst(number), id }),
    true,
  ],
  [
    "nulls last, ascending",
    struct({ tier: reverse(number), rating: nullsLast(number), id: reverse(id) }),
    false,
  ],
  ["a rank list, then text", struct({ tier: explicit([2, 0, 1]), name: codePoint, id }), false],
];

describe.each(engines)("on %s", async (name, open) => {
  const engine = await open();
  afterAll(() => engine.close());
  const { dialect } = engine;
  const count = rowsOn(name);
  await engine.query(
    "create table players (id integer primary key, tier integer not null, score integer not null, rating integer, name varchar(20))",
  );
  await engine.query(`
    insert into players
    select n, n % 3, n * 7919 % 10007, case when n % 5 > 0 then n * 104729 % 1009 end, ${dialect === "mysql" ? "concat('p', n % 50021)" : "'p' || n % 50021"}
    from (${SERIES[dialect](count)}) as numbers`);
  const source = { sql: `select * from players${dialect === "sqlite" ? " where visit(id)" : ""}` };
  engine.db?.function("visit", (id) => id, { deterministic: true });

  const seeking = ORDERS.filter(([, , onMariaDb]) => onMariaDb || dialect !== "mysql");
  test.each(seeking)("a page nine tenths in reads at most 150 rows: %s", async (_, ord) => {
    const pages = keyset(ord, { dialect, unique: "id" });
    await engine.query(pages.createIndex("players"));
    await engine.query(dialect === "mysql" ? "analyze table players" : "analyze players");
    const deep = await engine.query(
      `select id from players order by ${orderBy(ord, { dialect })} limit 41 offset ${0.9 * count}`,
    );
    const start = pages.page(
      { sql: `select * from players where id = ${deep[20].id}` },
      { first: 1 },
    );
    const cursor = start.read(await engine.query(start.sql, start.params)).pageInfo.endCursor;

    for (const [given, expected] of [
      [{ first: 20, after: cursor }, deep.slice(21)],
      [{ last: 20, before: cursor }, deep.slice(0, 20)],
    ]) {
      const query = pages.page(source, given);
      expect(query.read(await engine.query(query.sql, query.params)).nodes).toMatchObject(expected);
      const read = await COUNTERS[dialect](engine, query);
      expect(read).toBeGreaterThan(20);
      expect(read).toBeLessThanOrEqual(150);

      let readByFetch = 0;
      const run = async ({ where, params, orderBy, keys, limit }) => {
        const filter = dialect === "sqlite" ? "visit(id) and " : "";
        const sql = `select players.*, ${keys} from players where ${filter}${where} order by ${orderBy} limit ${limit}`;
        readByFetch += await COUNTERS[dialect](engine, { sql, params });
        return engine.query(sql, params);
      };
      const placeholder = dialect === "postgres" ? (n) => `$${n}` : undefined;
      expect((await pages.fetch(given, run, { placeholder })).nodes).toMatchObject(expected);
      expect(readByFetch).toBeLessThanOrEqual(150);
    }
    const [index] = /(?<=INDEX )\S+/.exec(pages.createIndex("players"));
    await engine.query(`drop index ${index}${dialect === "mysql" ? " on players" : ""}`);
  });
});
