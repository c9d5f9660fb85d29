// Benchmarks a deep page on PostgreSQL. It is separate from the other workloads because it is
// async.
import { deepStrictEqual } from "node:assert";
import { existsSync } from "node:fs";
import { PGlite } from "@electric-sql/pglite";
import { number, reverse, struct } from "@x/ord";
import { keyset } from "@x/ord-sql";
import { page } from "@x/ord-sql/kysely";
import { Kysely, PostgresDialect, type PostgresPool } from "kysely";
import { createPaginator, PostgresPaginationDialect } from "kysely-cursor";
import pg from "pg";
import { median, type Result } from "./harness.js";

/** Set by scripts/with-servers.js. Without a server, the database is PGlite. */
const port = Number(process.env.X_POSTGRES_PORT);

export const DEEP_PAGE = `pagination: 20 rows at 90% of 1,000,000, in ${port ? "PostgreSQL" : "PGlite"}`;

export const PRISMA_PAGE = "pagination: 20 rows at 90% of 1,000,000, through Prisma";

const DEPTH = 900_000;
const ROUNDS = 9;
const SAMPLE_MS = 100;

interface Player {
  readonly id: number;
  readonly tier: number;
  readonly score: number;
}

const pages = keyset(struct({ tier: number, score: reverse(number), id: number }), {
  dialect: "postgres",
  unique: "id",
});

const sorts = [
  { col: "players.tier", dir: "asc", output: "tier" },
  { col: "players.score", dir: "desc", output: "score" },
  { col: "players.id", dir: "asc", output: "id" },
] as const;

interface Database {
  query(sql: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
  close(): Promise<void>;
}

async function open(): Promise<Database> {
  if (!port) return PGlite.create();
  const client = new pg.Client({ host: "127.0.0.1", port, user: "postgres" });
  await client.connect();
  return { query: (sql, values) => client.query(sql, values), close: () => client.end() };
}

async function contestantsOn(database: Database): Promise<Record<string, () => Promise<Player[]>>> {
  const client = { query: database.query.bind(database), release() {} };
  const pool = { connect: () => Promise.resolve(client) } as unknown as PostgresPool;
  const db = new Kysely<{ players: Player }>({ dialect: new PostgresDialect({ pool }) });
  const query = db.selectFrom("players").select(["id", "tier", "score"]);
  const ordered = query.orderBy("tier").orderBy("score", "desc").orderBy("id");
  const paginator = createPaginator({ dialect: PostgresPaginationDialect });

  const before = await paginator.paginate({
    query,
    sorts,
    limit: 1,
    cursor: { offset: DEPTH - 1 },
  });
  const cursor = { nextPage: before.nextPage! };
  const { pageInfo } = await page(db, query.where("id", "=", before.items[0]!.id), pages, {
    first: 1,
  });
  return {
    ours: async () =>
      (await page(db, query, pages, { first: 20, after: pageInfo.endCursor })).nodes,
    OFFSET: () => ordered.limit(20).offset(DEPTH).execute(),
    "kysely-cursor": async () =>
      (await paginator.paginate({ query, sorts, limit: 20, cursor })).items,
  };
}

export async function measureDeepPage(): Promise<Result> {
  const database = await open();
  await database.query(
    "create table players (id integer not null, tier integer not null, score integer not null)",
  );
  await database.query(
    "insert into players select n, n % 3, n * 7919 % 10007 from generate_series(1::bigint, 1000000) as n",
  );
  await database.query(pages.createIndex("players"));
  await database.query("vacuum analyze players");
  const result = await raceAwaiting(DEEP_PAGE, await contestantsOn(database));
  await database.close();
  return result;
}

type Contestants = Record<string, () => Promise<unknown>>;

/** It needs a server, and the Prisma that `npm run test:servers` installs. */
export async function measurePrismaPage(): Promise<Result | undefined> {
  const stacks = new URL("../../../tools/stacks/", import.meta.url);
  if (!port || !existsSync(new URL(".generated/postgresql", stacks))) return undefined;
  const { contestants, close } = (await import(`${stacks.href}prisma/bench.js`)) as {
    contestants: Contestants;
    close: () => Promise<void>;
  };
  const result = await raceAwaiting(PRISMA_PAGE, contestants);
  await close();
  return result;
}

async function raceAwaiting(name: string, contestants: Contestants): Promise<Result> {
  const lanes = Object.entries(contestants).map(([name, run]) => ({
    name,
    run,
    samples: [] as number[],
  }));
  const expected = await lanes[0]!.run();
  for (let round = 0; round < ROUNDS; round++) {
    for (const { run, samples } of lanes) {
      deepStrictEqual(await run(), expected);
      const start = performance.now();
      let calls = 0;
      for (; performance.now() - start < SAMPLE_MS; calls++) await run();
      samples.push((performance.now() - start) / calls);
    }
  }
  const milliseconds = median(lanes[0]!.samples);
  const ratios = Object.fromEntries(
    lanes.slice(1).map(({ name, samples }) => [name, median(samples) / milliseconds]),
  );
  return { name, milliseconds, rows: undefined, ratios, note: undefined };
}
