import { seeded } from "@x/internal/testing";
import { codePoint, nullsLast, number, sort, sortable, struct } from "@x/ord";
import { count, eq, lt, or } from "drizzle-orm";
import fc from "fast-check";
import { CamelCasePlugin, ParseJSONResultsPlugin, sql } from "kysely";
import { afterAll, describe, expect, test } from "vitest";
import { createThings, orders, THING_COLUMNS } from "../test/awkward-rows.js";
import { engines } from "../test/engines.js";
import { walk } from "../test/walk.js";
import * as Drizzle from "./drizzle/index.js";
import { keyset } from "./index.js";
import * as Kysely from "./kysely/index.js";

const idsOf = (rows) => rows.map(({ id }) => id);

describe.each(engines)("on %s", async (_, open) => {
  const engine = await open();
  afterAll(() => engine.close());
  const { dialect, kysely, drizzle, core } = engine;
  const rows = await createThings(engine, 30);

  const column = (name, fromDriver = (value) => value) =>
    core.customType({ dataType: () => "any", fromDriver })(name);
  const things = engine.table(
    "things",
    Object.fromEntries(THING_COLUMNS.map((name) => [name, column(name)])),
  );
  const teams = engine.table("teams", {
    key: column("id"),
    label: column("name", (name) => name.toUpperCase()),
  });

  const slim = engine.table("things", { id: column("id"), team: column("team") });

  const builders = {
    // An `or` that a careless predicate would escape.
    Kysely: [
      Kysely,
      kysely,
      () =>
        kysely
          .selectFrom("things")
          .selectAll()
          .where(sql`team = ${1} or id < ${9}`),
    ],
    Drizzle: [
      Drizzle,
      drizzle,
      () =>
        drizzle
          .select()
          .from(things)
          .where(or(eq(things.team, 1), lt(things.id, 9))),
    ],
  };

  test.each(Object.entries(builders))(
    "%s orders and pages as sort does, within its filter",
    async (_, [{ orderBy, page }, db, queryOf]) => {
      const property = fc.asyncProperty(orders, fc.constantFrom(1, 5), async (ord, size) => {
        const expected = idsOf(
          sort(
            rows.filter((row) => row.team === 1 || row.id < 9),
            ord,
          ),
        );
        const [pages, query] = [keyset(ord, { dialect, unique: "id" }), queryOf()];
        for (const isBackwards of [false, true]) {
          expect(
            idsOf(await walk((given) => page(db, query, pages, given), size, isBackwards)),
          ).toEqual(expected);
        }
        expect(idsOf(await orderBy(queryOf(), ord, { dialect }).execute())).toEqual(expected);
      });
      await fc.assert(property, { ...seeded(50), endOnFailure: true, unbiased: true });
    },
  );

  test("a missing database or query throws an error that names it", async () => {
    const order = struct({ id: number });
    const pages = keyset(order, { dialect, unique: "id" });
    for (const [{ orderBy, page }, db, query] of [
      [Kysely, kysely, kysely.selectFrom("things").selectAll()],
      [Drizzle, drizzle, drizzle.select().from(things)],
    ]) {
      await expect(page(query, pages, { first: 1 })).rejects.toThrow("page: expected a database");
      await expect(page(db, { sql: "select 1" }, pages, { first: 1 })).rejects.toThrow(
        "page: expected a query",
      );
      expect(() => orderBy(order, { dialect })).toThrow("orderBy: expected a query");
    }
  });

  test("Kysely pages a join, and its plugins apply", async () => {
    const db = kysely.withPlugin(new CamelCasePlugin());
    const query = db
      .selectFrom("things")
      .leftJoin("teams", "teams.id", "team")
      .select(["things.id", "teams.name as teamName"]);
    const ord = struct({ teamName: nullsLast(codePoint), id: number });
    const pages = keyset(ord, { dialect, unique: "id" });
    const expected = sort(await query.execute(), ord);
    expect(await walk((given) => Kysely.page(db, query, pages, given), 7)).toEqual(expected);
    const columns = { teamName: "teams.name", id: "things.id" };
    expect(await Kysely.orderBy(query, ord, { dialect, columns }).execute()).toEqual(expected);
  });

  test("a plugin of the query's own applies too, and one that parses JSON leaves the cursors alone", async () => {
    const query = kysely
      .selectFrom("things")
      .withPlugin(new CamelCasePlugin())
      .select(["id", "team as teamId"]);
    const ord = struct({ teamId: number, id: number });
    const pages = keyset(ord, { dialect, unique: "id" });
    expect(await walk((given) => Kysely.page(kysely, query, pages, given), 7, true)).toEqual(
      sort(await query.execute(), ord),
    );

    const parsing = kysely.withPlugin(new ParseJSONResultsPlugin());
    const lists = parsing.selectFrom("teams").select(["id", sql`'[1]'`.as("list")]);
    const byList = keyset(struct({ list: codePoint, id: number }), { dialect, unique: "id" });
    expect(idsOf(await walk((given) => Kysely.page(parsing, lists, byList, given), 1))).toEqual([
      0, 1,
    ]);
  });

  test("Kysely applies each plugin of the query and of db once, and restores Kysely's own method", async () => {
    const appending = (mark) => ({
      transformQuery: ({ node }) => node,
      transformResult: async ({ result }) => ({
        rows: result.rows.map((row) => ({ ...row, name: row.name + mark })),
      }),
    });
    const shared = kysely.withPlugin(appending("s"));
    const query = shared.selectFrom("teams").select(["id", "name"]).withPlugin(appending("q"));
    const pages = keyset(struct({ id: number }), { dialect, unique: "id" });
    const { transformQuery } = kysely.getExecutor();
    const { nodes } = await Kysely.page(shared.withPlugin(appending("d")), query, pages, {
      first: 1,
    });
    expect(nodes).toEqual([{ id: 0, name: "team 0sqd" }]);
    expect(kysely.getExecutor().transformQuery).toBe(transformQuery);
  });

  test("a query that hides what the adapter needs throws", async () => {
    const pages = keyset(struct({ id: number }), { dialect, unique: "id" });
    await expect(
      Kysely.page(kysely, { toOperationNode: () => ({}) }, pages, { first: 1 }),
    ).rejects.toThrow("cannot find the query's plugins");
    const query = Object.assign(drizzle.select().from(things), { config: undefined });
    await expect(Drizzle.page(drizzle, query, pages, { first: 1 })).rejects.toThrow(
      'lacks an expected field ("config")',
    );
  });

  test("Kysely orders by what is selected under a column's name, and not by that column", async () => {
    const query = kysely
      .selectFrom("things")
      .select(["id", sql`replace(name, 'A', 'z')`.as("name")]);
    const ord = struct({ name: codePoint, id: number });
    expect(await Kysely.orderBy(query, ord, { dialect }).execute()).toEqual(
      sort(await query.execute(), ord),
    );
  });

  test("Drizzle pages a join that selects everything, as one object for each table", async () => {
    const query = drizzle.select().from(teams).innerJoin(slim, eq(teams.key, slim.team));
    const ord = sortable({ "things.id": number }).by("-things.id");
    const pages = keyset(ord, { dialect, unique: "things.id" });
    const expected = sort(await query, ord);
    expect(Object.keys(expected[0])).toEqual(["teams", "things"]);
    expect(await walk((given) => Drizzle.page(drizzle, query, pages, given), 7)).toEqual(expected);
  });

  test("Drizzle orders and pages by what a subquery has counted", async () => {
    const counts = drizzle
      .select({ size: things.size, n: count().as("n") })
      .from(things)
      .groupBy(things.size)
      .as("counts");
    const queryOf = () => drizzle.select().from(counts);
    const ord = struct({ n: number, size: number });
    const expected = sort(await queryOf(), ord);
    expect(await Drizzle.orderBy(queryOf(), ord, { dialect })).toEqual(expected);
    const pages = keyset(ord, { dialect, unique: "size" });
    expect(await walk((given) => Drizzle.page(drizzle, queryOf(), pages, given), 1)).toEqual(
      expected,
    );
  });

  test("Drizzle decodes each kind of column as its own query does", async () => {
    const { bigint, boolean, timestamp, datetime, text, integer } = core;
    const typed = engine.table("things", {
      id: column("id"),
      big: bigint ? bigint("big", { mode: "bigint" }) : text("big"),
      flag: boolean ? boolean("flag") : integer("flag", { mode: "boolean" }),
      created:
        datetime?.("created") ?? timestamp?.("created", { withTimezone: true }) ?? text("created"),
    });
    const [ord, query] = [struct({ id: number }), drizzle.select().from(typed)];
    const pages = keyset(ord, { dialect, unique: "id" });
    expect(await walk((given) => Drizzle.page(drizzle, query, pages, given), 20)).toEqual(
      sort(await query, ord),
    );
  });

  test("Drizzle pages a join, in the shape and with the values that the query itself returns", async () => {
    const query = drizzle
      .select({ thing: { id: things.id }, teams })
      .from(things)
      .leftJoin(teams, eq(teams.key, things.team));
    const ord = sortable({ "teams.label": nullsLast(codePoint), "thing.id": number }).by(
      "-teams.label",
      "thing.id",
    );
    const pages = keyset(ord, { dialect, unique: "thing.id" });
    const expected = sort(await query, ord);
    expect([expected[0].teams.label, expected.at(-1).teams]).toEqual(["TEAM 1", null]);
    expect(await walk((given) => Drizzle.page(drizzle, query, pages, given), 7)).toEqual(expected);
  });

  test("Drizzle pages by an aggregate, and names a key that is not selected", async () => {
    const query = drizzle
      .select({ size: things.size, total: count() })
      .from(things)
      .groupBy(things.size);
    const ord = struct({ total: number, size: number });
    const pages = keyset(ord, { dialect, unique: "size" });
    expect(await walk((given) => Drizzle.page(drizzle, query, pages, given), 1)).toEqual(
      sort(await query, ord),
    );
    await expect(
      Drizzle.page(drizzle, drizzle.select().from(teams), pages, { first: 1 }),
    ).rejects.toThrow(
      'page: the query does not select the sort key ("total"); add it to the selection, which has key, label',
    );
  });
});
