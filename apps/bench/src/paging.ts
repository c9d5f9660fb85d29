// A deep page on PostgreSQL, as PGlite. It stands apart from the other workloads since it awaits.
import { deepStrictEqual } from "node:assert";
import { PGlite } from "@electric-sql/pglite";
import { number, reverse, struct } from "@x/ord";
import { keyset } from "@x/ord-sql";
import { page } from "@x/ord-sql/kysely";
import { Kysely, PostgresDialect, type PostgresPool } from "kysely";
import { createPaginator, PostgresPaginationDialect } from "kysely-cursor";
import { median, type Result } from "./harness.js";

export const DEEP_PAGE = "paging: 20 rows at 90% of 1,000,000, in PGlite";

const DEPTH = 900_000;
const ROUNDS = 7;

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

async function contestantsOn(pglite: PGlite): Promise<Record<string, () => Promise<Player[]>>> {
  const client = {
    query: (sql: string, values: unknown[]) =>
      pglite.query(sql, values).then(({ rows }) => ({ rows })),
    release() {},
  };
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
  const pglite = await PGlite.create();
  await pglite.exec(`
    create table players (id integer not null, tier integer not null, score integer not null);
    insert into players select n, n % 3, n * 7919 % 10007 from generate_series(1::bigint, 1000000) as n;
    ${pages.createIndex("players")};`);
  await pglite.exec("vacuum analyze players");
  const lanes = Object.entries(await contestantsOn(pglite)).map(([name, run]) => ({
    name,
    run,
    samples: [] as number[],
  }));
  const expected = await lanes[0]!.run();
  for (let round = 0; round < ROUNDS; round++) {
    for (const { run, samples } of lanes) {
      const start = performance.now();
      const rows = await run();
      samples.push(performance.now() - start);
      deepStrictEqual(rows, expected);
    }
  }
  await pglite.close();
  const milliseconds = median(lanes[0]!.samples);
  const ratios = Object.fromEntries(
    lanes.slice(1).map(({ name, samples }) => [name, median(samples) / milliseconds]),
  );
  return { name: DEEP_PAGE, milliseconds, rows: undefined, ratios, note: undefined };
}
