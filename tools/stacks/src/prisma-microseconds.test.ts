// Prisma truncates microseconds, and its pages still follow the database's own order.
import * as O from "@x/ord";
import { keyset } from "@x/ord-sql";
import { orderBy, page } from "@x/ord-sql/prisma";
import { describe, expect, test } from "vitest";
import { walk } from "../../../packages/ord-sql/test/walk.js";
import { newMySql, newPostgres } from "./drivers.js";
import { isOldest, openUserQueriesClient } from "./prisma-clients.js";

const { date, nullsLast, number } = O;
const idsOf = (rows) => rows.map(({ id }) => id);
const events = O.sortable({ id: number, tier: number, at: nullsLast(date) }, { tiebreak: "id" });

/** The microseconds of each row. */
const SHAPES = {
  "times that fall as ids rise": (id) => 9000 - id * 137,
  "scattered times": (id) => (id % 9 ? (id * id * 271) % 3000 : null),
  "one bulk insert": () => 123_456,
  "two bulk inserts in one millisecond": (id) => (id % 3 ? 100 : 200),
  "whole milliseconds": (id) => (id % 3) * 1000,
  "the last millisecond of the year 9999": (id) => 999_000 + (id % 4) * 333,
};

describe.each(isOldest ? ["postgres"] : ["postgres", "mysql"])("on %s", async (dialect) => {
  const isPostgres = dialect === "postgres";
  const config = await (isPostgres ? newPostgres() : newMySql(process.env.X_MARIADB_PORT));
  const prisma = await openUserQueriesClient(dialect, config);
  const run = (sql) => prisma.$executeRawUnsafe(sql);
  await run(
    `create table events (id integer primary key, tier integer, at ${isPostgres ? "timestamptz(6)" : "datetime(6)"})`,
  );

  async function fill(shape) {
    const second = shape.includes("9999") ? "9999-12-31 23:59:59" : "2025-01-01 00:00:00";
    const rows = Array.from({ length: 30 }, (_, id) => {
      const micros = SHAPES[shape](id);
      return `(${id}, ${id % 2}, ${micros === null ? null : `'${second}.${String(micros).padStart(6, "0")}'`})`;
    });
    await run("delete from events");
    await run(`insert into events values ${rows}`);
  }

  async function open(request, client = prisma) {
    const ord = events.parse(request);
    const pages = keyset(ord, { dialect, unique: "id" });
    const ids = idsOf(await prisma.event.findMany({ orderBy: orderBy(ord, { dialect }) }));
    return { pages, ids, getPage: (args) => page(client.event, {}, pages, args) };
  }

  describe.each(Object.keys(SHAPES))("with %s", (shape) => {
    test.each(["at", "-at", "tier,-at,-id", "at,-tier"])(
      "by %s, the pages are the query's rows",
      async (request) => {
        await fill(shape);
        const { ids, getPage } = await open(request);
        for (const [size, isBackwards] of [
          [1, false],
          [4, false],
          [3, true],
        ]) {
          expect(idsOf(await walk(getPage, size, isBackwards))).toEqual(ids);
        }
        const { edges } = await getPage({ first: 99 });
        for (const [i, j] of [
          [2, 13],
          [5, 6],
          [7, 7],
          [9, 8],
          [0, 29],
        ]) {
          const between = { after: edges[i].cursor, before: edges[j].cursor };
          for (const size of [{ first: 99 }, { last: 99 }]) {
            expect(idsOf((await getPage({ ...size, ...between })).nodes)).toEqual(
              ids.slice(i + 1, j),
            );
          }
        }
      },
    );

    test.each(["at", "-at"])(
      "by %s, cursorFor loses no row, even if its own is deleted",
      async (request) => {
        await fill(shape);
        const { pages, ids, getPage } = await open(request);
        const row = await prisma.event.findUnique({ where: { id: ids[11] } });
        const after = pages.cursorFor(row);
        expect(idsOf((await getPage({ first: 99, after })).nodes)).toEqual(ids.slice(12));
        await prisma.event.delete({ where: { id: row.id } });
        const later = [];
        for await (const event of pages.iterate(getPage, { size: 2, after })) later.push(event);
        expect(idsOf(later.slice(-18))).toEqual(ids.slice(12));
        for (const repeated of later.slice(0, -18)) expect(repeated.at).toEqual(row.at);
      },
    );
  });

  test("an extension that lowers take throws", async () => {
    await fill("one bulk insert");
    const findMany = ({ args, query }) => query({ ...args, take: Math.min(args.take, 3) });
    const { getPage } = await open("at", prisma.$extends({ query: { event: { findMany } } }));
    for (const size of [2, 5]) await expect(walk(getPage, size)).rejects.toThrow("lower take");
  });

  test("a model with a name that is not ASCII does not change the one before it", async () => {
    await run("create table firms (id integer primary key, n integer)");
    await run("insert into firms values (1, null), (2, 5), (3, 4)");
    const pages = keyset(O.struct({ n: nullsLast(number), id: number }), { dialect, unique: "id" });
    expect(idsOf(await walk((args) => page(prisma.firm, {}, pages, args), 1))).toEqual([3, 2, 1]);
    for (const first of [2 ** 31, 2 ** 32 - 1, Number.MAX_SAFE_INTEGER]) {
      expect(idsOf((await page(prisma.firm, {}, pages, { first })).nodes)).toEqual([3, 2, 1]);
    }
  });

  test.runIf(isPostgres).each([
    ["distinct times", "n * 7919 % 200003 * 137"],
    ["times that are 10 microseconds apart", "n * 10"],
  ])("with %s, a deep page of 20 reads at most 200 rows", async (_, micros) => {
    await run("drop table events");
    await run(`create table events as select n::int as id, 0 as tier,
      '2025-01-01'::timestamptz + ${micros} * interval '1 microsecond' as at from generate_series(1::bigint, 200000) n`);
    for (const request of ["at", "-at"]) {
      const ord = events.parse(request);
      const pages = keyset(ord, { dialect, unique: "id" });
      await run(pages.createIndex("events"));
      await run("analyze events");
      const deep = await prisma.event.findMany({
        orderBy: orderBy(ord, { dialect }),
        skip: 150_050,
        take: 21,
      });
      await prisma.$transaction(async (tx) => {
        const counted = `select (seq_tup_read + idx_tup_fetch)::int as read from pg_stat_xact_user_tables where relname = 'events'`;
        const readSoFar = async () => (await tx.$queryRawUnsafe(counted))[0].read;
        const before = await readSoFar();
        const { nodes } = await page(tx.event, {}, pages, {
          first: 20,
          after: pages.cursorFor(deep[0]),
        });
        expect(nodes).toEqual(deep.slice(1));
        const read = (await readSoFar()) - before;

        expect(read).toSatisfy((read) => read > 20 && read <= 200);
      });
    }
  });
});
