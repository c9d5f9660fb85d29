import * as O from "@x/ord";
import { decimalLike } from "@x/ord-decimal";
import { keyset } from "@x/ord-sql";
import { orderBy, page } from "@x/ord-sql/prisma";
import { describe, expect, test } from "vitest";
import { walk } from "../../../packages/ord-sql/test/walk.js";
import { openPrisma } from "./prisma-clients.js";

const { nullsFirst, nullsLast, number, reverse, struct } = O;

const LEVELS = ["low", "mid", "high"];
const ENUM = "('low', 'mid', 'high')";

const DATABASES = [
  ["postgres", ['"Level"', "timestamp(6)", "real"]],
  ["mysql", [`enum${ENUM}`, "datetime(6)", "double"]],
  ["sqlite", ["text", "datetime", "real"]],
];

const idsOf = (rows) => rows.map(({ id }) => id);
const memberOn = (dialect, id) => ({
  id,
  name: `n${id % 4}`,
  score: id % 5 === 0 ? null : id % 3,
  level: LEVELS[id % 3],
  fee: ["0.1", "9", "10.25"][(id >> 1) % 3],
  // Prisma's adapter for libSQL cannot read a larger one.
  big: 2n ** (dialect === "sqlite" ? 52n : 53n) + BigInt(id % 3),
  active: id % 2 === 0,
  joined: new Date(1e12 + (id % 4)),
  ratio: [0.1, 0.3, 2][id % 3],
  teamId: id % 4 === 0 ? null : id % 3,
});

describe.each(DATABASES)("on %s", async (dialect, [level, time, float]) => {
  const { prisma, run } = await openPrisma(dialect);
  const memberOf = (id) => memberOn(dialect, id);

  await run(
    'create table "Team" (id integer primary key, name varchar(9) not null, city varchar(9))',
  );
  await run(`create table "Member" (id integer primary key, name varchar(9) not null, score integer, level ${level} not null,
    fee decimal(10, 2) not null, big bigint not null, active boolean not null, joined ${time} not null, ratio ${float} not null, "teamId" integer)`);
  await prisma.team.createMany({
    data: [0, 1, 2].map((id) => ({ id, name: `t${2 - id}`, city: id ? `c${id}` : null })),
  });
  await prisma.member.createMany({ data: Array.from({ length: 24 }, (_, id) => memberOf(id)) });

  const own = { collation: "column" };
  const columns = { name: own, level: own, "team.name": own, "team.city": own };
  const pagesOf = (ord) => keyset(ord, { dialect, unique: "id", columns });
  const usual = dialect === "postgres" ? nullsLast : nullsFirst;
  const members = O.sortable(
    {
      id: number,
      name: O.string,
      score: nullsLast(number),
      level: O.explicit(LEVELS),
      fee: decimalLike,
      big: O.bigint,
      active: O.boolean,
      joined: O.date,
      ratio: number,
      "team.city": nullsFirst(O.string),
      "team.name": usual(O.string),
    },
    { tiebreak: "id" },
  );
  const query = { where: { OR: [{ active: true }, { id: { lt: 12 } }] }, include: { team: true } };
  const requests = [
    "name,-score",
    "score,-id",
    "-fee,big",
    "-active,joined",
    "-joined,ratio",
    "team.city,-score",
    "-team.city",
    "team.name",
  ];

  test.each([...requests, ...(dialect === "sqlite" ? [] : ["-level,score", "level"])])(
    "by %s, all pages are the sorted rows",
    async (request) => {
      const ord = members.parse(request);
      const expected = O.sort(await prisma.member.findMany(query), ord);
      const fetchPage = (given) => page(prisma.member, query, pagesOf(ord), given);
      for (const [size, isBackwards] of [
        [1, false],
        [2, false],
        [2, true],
      ])
        expect(await walk(fetchPage, size, isBackwards)).toEqual(expected);
      const { edges } = await fetchPage({ first: 99 });
      expect(
        (await fetchPage({ last: 99, after: edges[2].cursor, before: edges[13].cursor })).nodes,
      ).toEqual(expected.slice(3, 13));
      expect(
        await prisma.member.findMany({ ...query, orderBy: orderBy(ord, { dialect, columns }) }),
      ).toEqual(expected);
    },
  );

  test("a row is returned once while others are inserted and deleted, also in a transaction", async () => {
    const pages = pagesOf(members.parse("-score,name"));
    const undo = new Error("undo");
    const inside = prisma.$transaction(async (tx) => {
      let next = 100;
      const seen = await walk(
        (given) => page(tx.member, { select: { id: true, score: true, name: true } }, pages, given),
        4,
        false,
        async (nodes) => {
          await tx.member.delete({ where: { id: nodes.at(-1).id } });
          await tx.member.create({ data: memberOf(next++) });
        },
      );
      expect(
        O.sort(
          idsOf(seen).filter((id) => id < 100),
          number,
        ),
      ).toEqual([...Array(24).keys()]);
      expect(new Set(idsOf(seen)).size).toBe(seen.length);
      throw undo;
    });
    await expect(inside).rejects.toBe(undo);
  });

  test("cursorAt starts at a name", async () => {
    const pages = pagesOf(members.parse("name"));
    const cursor = pages.cursorAt({ name: "n2" });
    expect(
      idsOf((await page(prisma.member, {}, pages, { first: 2, after: cursor })).nodes),
    ).toEqual([2, 6]);
    expect(
      idsOf((await page(prisma.member, {}, pages, { last: 2, before: cursor })).nodes),
    ).toEqual([17, 21]);
  });

  test("a null that the order does not allow throws", async () => {
    const pages = pagesOf(struct({ score: number, id: number }));
    for (const isBackwards of [false, true]) {
      await expect(
        walk((given) => page(prisma.member, {}, pages, given), 3, isBackwards),
      ).rejects.toThrow('"score" is null');
    }
  });

  test.each([
    ...["orderBy", "take", "skip", "cursor"].map((name) => [
      { [name]: 1 },
      "name",
      `that pagination controls ("${name}")`,
    ]),
    [{ select: { id: true } }, "name", 'does not select the sort key ("name")'],
    [{ omit: { name: true } }, "name", 'does not select the sort key ("name")'],
    [{}, "team.city", 'does not select the sort key ("team.city")'],
    [query, "score,-team.name", "cannot place the nulls of a required field"],
  ])("%j by %s is rejected", async (given, request, message) => {
    await expect(
      page(prisma.member, given, pagesOf(members.parse(request)), { first: 1 }),
    ).rejects.toThrow(message);
  });

  test("an order that Prisma cannot express is rejected", async () => {
    expect(() =>
      orderBy(struct({ name: O.string }), { dialect, columns: { name: { collation: "C" } } }),
    ).toThrow("a named collation");
    expect(() => orderBy(struct({ level: O.explicit(LEVELS) }), { dialect })).toThrow(
      "an explicit list",
    );
    const walked = walk(
      (given) => page(prisma.member, {}, pagesOf(members.parse("level")), given),
      5,
    ).then(({ length }) => length, String);
    // SQLite keeps an enum as text.
    expect(await walked).toEqual(
      dialect === "sqlite" ? expect.stringContaining("store its position as a number") : 24,
    );
  });

  if (dialect !== "sqlite") {
    test("microseconds that the schema does not declare throw an error that names the fix", async () => {
      await run(`update "Member" set joined = '2001-09-09 01:46:40.0025' where id = 7`);
      for (const isBackwards of [false, true]) {
        const walked = walk(
          (given) => page(prisma.member, {}, pagesOf(members.parse("joined")), given),
          1,
          isBackwards,
        );
        await expect(walked).rejects.toThrow(/Prisma rounds "joined".*@db.Timestamptz\(6\)/);
      }
    });
  }

  if (dialect === "postgres") {
    test("a page nine tenths into a million rows reads at most 150", async () => {
      const ord = struct({ tier: number, rating: nullsLast(reverse(number)), id: number });
      const pages = keyset(ord, { dialect, unique: "id" });
      await run(`create table "Player" as select n::int as id, (n % 3)::int as tier, 0 as score,
        case when n % 5 > 0 then (n * 104729 % 1009)::int end as rating from generate_series(1::bigint, 1000000) n`);
      await run(pages.createIndex("Player"));
      await run('analyze "Player"');
      const deep = await prisma.player.findMany({
        orderBy: orderBy(ord, { dialect }),
        skip: 900_000,
        take: 21,
      });
      const after = (await page(prisma.player, { where: { id: deep[0].id } }, pages, { first: 1 }))
        .pageInfo.endCursor;
      await prisma.$transaction(async (tx) => {
        const counted = `select (seq_tup_read + idx_tup_fetch)::int as read from pg_stat_xact_user_tables where relname = 'Player'`;
        const readSoFar = async () => (await tx.$queryRawUnsafe(counted))[0].read;
        const before = await readSoFar();
        expect((await page(tx.player, {}, pages, { first: 20, after })).nodes).toEqual(
          deep.slice(1),
        );
        expect((await readSoFar()) - before).toSatisfy((read) => read > 20 && read <= 150);

        // The first page, and pages that cross from one group of keys to the next.
        for (const row of [
          undefined,
          { tier: 1, rating: 0, id: 990_000 },
          { tier: 1, rating: null, id: 999_900 },
          { tier: 2, rating: 7, id: 980_000 },
        ]) {
          const start = await readSoFar();
          await page(tx.player, {}, pages, { first: 20, after: row && pages.cursorFor(row) });
          expect((await readSoFar()) - start, JSON.stringify(row)).toBeLessThanOrEqual(150);
        }
      });
    });
  }
});
