// Prisma's extensions, relations and concurrent writes, none of which may lose a row silently.
import * as O from "@x/ord";
import { timeOfDay } from "@x/ord-date";
import { keyset } from "@x/ord-sql";
import { page } from "@x/ord-sql/prisma";
import { describe, expect, test } from "vitest";
import { walk } from "../../../packages/ord-sql/test/walk.js";
import { COLUMN_TYPES } from "../prisma/column-types.js";
import { openPrisma, PROVIDERS } from "./prisma-clients.js";

const { nullsFirst, nullsLast, number, string, struct } = O;
const idsOf = (rows) => rows.map(({ id }) => id);
const failure = (text) => ({ code: "INCONSISTENT_PAGE", message: expect.stringMatching(text) });

describe.each(Object.keys(PROVIDERS))("on %s", async (dialect) => {
  const { Prisma, prisma, connect, run } = await openPrisma(dialect);
  await run(
    'create table "Team" (id integer primary key, name varchar(9) not null, city varchar(9))',
  );
  await run('create table "Member" (id integer primary key, score integer, "teamId" integer)');
  await prisma.team.createMany({ data: [0, 1, 2].map((id) => ({ id, name: `t${id}` })) });
  const values = Array.from(
    { length: 240 },
    (_, id) => `(${id}, ${id % 5 ? id % 3 : null}, ${id % 4 ? id % 3 : null})`,
  );
  await run(`insert into "Member" values ${values}`);

  const select = { id: true, score: true, team: true };
  const few = { select, where: { id: { lt: 12 } } };
  const pagesOf = (ord) =>
    keyset(ord, { dialect, unique: "id", columns: { "team.name": { collation: "column" } } });
  const walked = (client, ord, { query = few, size = 2, isBackwards = false } = {}) =>
    walk((args) => page(client.member, query, pagesOf(ord), args), size, isBackwards).then(idsOf);
  const sorted = async (ord, query = few) =>
    idsOf(O.sort(await prisma.member.findMany(query), ord));

  const byScore = struct({ score: nullsLast(number), id: number });
  const byTeam = (placeNulls, request) =>
    O.sortable({ "team.name": placeNulls(string), id: number }, { tiebreak: "id" }).by(request);
  const withQuery = (findMany) => prisma.$extends({ query: { member: { findMany } } });

  test.each([
    ["larger", ({ score }) => score && score + 1],
    ["smaller", ({ score }) => score && score - 1],
    ["a default", ({ score }) => score ?? 0],
  ])("a result extension that makes a key %s throws", async (_, compute) => {
    const client = prisma.$extends({
      result: { member: { score: { needs: { score: true }, compute } } },
    });
    for (const isBackwards of [false, true]) {
      await expect(walked(client, byScore, { isBackwards })).rejects.toMatchObject(
        failure(/"score".*\$extends/),
      );
    }
  });

  test("a query extension that caps take throws, and one that filters works", async () => {
    const capped = withQuery(({ args, query }) => query({ ...args, take: Math.min(args.take, 3) }));
    await expect(walked(capped, byScore, { size: 5 })).rejects.toMatchObject(failure(/lower take/));
    const filtered = withQuery(({ args, query }) =>
      query({ ...args, where: { AND: [args.where, { id: { lt: 12 } }] } }),
    );
    expect(await walked(filtered, byScore, { query: { select } })).toEqual(await sorted(byScore));
  });

  test.each(
    [nullsFirst, nullsLast].flatMap((placeNulls) =>
      ["team.name", "-team.name"].map((request) => [request, placeNulls]),
    ),
  )("a required field of an optional relation works as %s (%#)", async (request, placeNulls) => {
    const ord = byTeam(placeNulls, request);
    for (const isBackwards of [false, true])
      expect(await walked(prisma, ord, { isBackwards })).toEqual(await sorted(ord));
  });

  test("a large page is verified in several queries", async () => {
    for (const ord of [byScore, byTeam(nullsLast, "team.name")]) {
      expect(await walked(prisma, ord, { query: { select }, size: 200 })).toEqual(
        await sorted(ord, { select }),
      );
    }
  });

  test("a relation that is renamed between Prisma's two queries loses no other row", async () => {
    let isRenamed = false;
    // The members were sorted under the old name, and their team is loaded with the new one.
    const client = withQuery(async ({ args, query }) => {
      const rows = await query(args);
      if (isRenamed) return rows;
      isRenamed = true;
      const team = await prisma.team.update({ where: { id: 0 }, data: { name: "t9" } });
      return rows.map((row) => (row.team?.id === 0 ? { ...row, team } : row));
    });
    const ord = byTeam(nullsLast, "team.name");
    expect(await walked(client, ord, { size: 3 })).toEqual(await sorted(ord));
    await prisma.team.update({ where: { id: 0 }, data: { name: "t0" } });
  });

  test("rows that are inserted between every two queries cause no error", async () => {
    let next = 1000;
    const client = withQuery(async ({ args, query }) => {
      await run(`insert into "Member" values (${next++}, 0, null)`);
      return query(args);
    });
    const { nodes } = await page(
      client.member,
      { select },
      pagesOf(struct({ id: O.reverse(number) })),
      { first: 2 },
    );
    expect(nodes[0].id - nodes[1].id).toBe(1);
    await run('delete from "Member" where id >= 1000');
  });

  test("nothing is logged as an error, and Prisma.skip is an absent argument", async () => {
    const client = connect({ log: [{ level: "error", emit: "event" }] });
    const logged = [];
    client.$on("error", ({ message }) => logged.push(message));
    const query = { select, where: Prisma.skip, take: Prisma.skip };
    const { nodes } = await page(client.member, query, pagesOf(byTeam(nullsLast, "team.name")), {
      first: 1,
    });
    expect([idsOf(nodes), logged, typeof Prisma.skip]).toEqual([[3], [], "object"]);
  });

  test("a model that hides its schema throws", async () => {
    const bare = { member: { findMany: (args) => prisma.member.findMany(args) } };
    await expect(walked(bare, byScore)).rejects.toThrow("cannot find the schema");
  });

  test("a sort by _count says to keep a counter column", async () => {
    const pages = pagesOf(struct({ _count: struct({ members: number }), id: number }));
    await expect(
      page(prisma.team, { include: { _count: true } }, pages, { first: 1 }),
    ).rejects.toThrow("counter column");
  });

  test("cursorFor excludes its row in both directions, and iterate returns every row", async () => {
    const [pages, ids] = [pagesOf(byScore), await sorted(byScore)];
    const cursor = pages.cursorFor(
      await prisma.member.findUnique({ where: { id: ids[4] }, select }),
    );
    const getPage = (args) => page(prisma.member, few, pages, args);
    const later = [];
    for await (const { id } of pages.iterate(getPage, { size: 2, after: cursor })) later.push(id);
    expect([
      ...idsOf((await getPage({ last: 9, before: cursor })).nodes),
      ids[4],
      ...later,
    ]).toEqual(ids);
  });

  test.runIf(dialect !== "sqlite")(
    "cursorAt takes a time of day as a Date or as text",
    async () => {
      const i = COLUMN_TYPES[PROVIDERS[dialect]].findIndex(([type]) =>
        type.endsWith("@db.Time(3)"),
      );
      await run(`create table "Column${i}" (id integer primary key, v time(3))`);
      await run(`insert into "Column${i}" values (1, '08:00'), (2, '09:00')`);
      const pages = pagesOf(struct({ v: timeOfDay, id: number }));
      for (const v of [new Date("1970-01-01T08:30Z"), "8:30"]) {
        expect(
          idsOf(
            (
              await page(prisma[`column${i}`], {}, pages, {
                first: 9,
                after: pages.cursorAt({ v }),
              })
            ).nodes,
          ),
        ).toEqual([2]);
      }
    },
  );
});
