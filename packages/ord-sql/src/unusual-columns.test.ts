import * as O from "@x/ord";
import { sql } from "drizzle-orm";
import { afterAll, describe, expect, test } from "vitest";
import { engines, insert, rawPages } from "../test/engines.js";
import { walk } from "../test/walk.js";
import * as Drizzle from "./drizzle/index.js";
import { keyset } from "./index.js";

const { codePoint, number, struct } = O;
const own = { v: { collation: "column" } };

describe.each(engines)("on %s", async (name, open) => {
  const engine = await open();
  const { dialect } = engine;
  afterAll(() => engine.close());
  let tables = 0;

  /** Stores the values under the ids 0, 1 and so on, and returns the ids of both walks. */
  async function walksOf(type, values, ord, columns, before) {
    const table = `unusual${tables++}`;
    await engine.query(`create table ${table} (id integer primary key, v ${type})`);
    for (const [id, value] of values.entries()) await insert(engine, table, [id, value]);
    await before?.();
    const pages = keyset(struct({ v: ord, id: number }), { dialect, unique: "id", columns });
    const getPage = rawPages(engine, pages, `select * from ${table}`);
    const walks = [await walk(getPage, 1, false), await walk(getPage, 1, true)];
    expect(walks[1]).toEqual(walks[0]);
    return walks[0].map(({ id }) => id);
  }

  test("a key of 6,200 characters has a cursor", async () => {
    expect(await walksOf("text", ["b".repeat(6200), "c", "a"], codePoint)).toEqual([2, 0, 1]);
  });

  test("a listed value may contain a question mark", async () => {
    expect(await walksOf("text", ["b", "?", "b?"], O.explicit(["b?", "?", "b"]))).toEqual([
      2, 1, 0,
    ]);
  });

  test("identical long titles tie", async () => {
    const title = "t".repeat(300);
    expect(await walksOf("varchar(400)", [title, title, "a"], O.string, own)).toEqual([2, 0, 1]);
  });

  test.runIf(dialect === "mysql")("a long title among identical ones is never lost", async () => {
    for (const [ord, columns] of [[O.string, own], [codePoint]]) {
      const [title, earlier] = ["b", "a"].map((end) => "t".repeat(1500) + end);
      const outcome = await walksOf("text", [title, title, title, earlier], ord, columns).catch(
        ({ code }) => code,
      );
      expect(["KEY_TOO_LONG", [3, 0, 1, 2]]).toContainEqual(outcome);
    }
  });

  test.runIf(name === "MariaDB")("empty text works under EMPTY_STRING_IS_NULL", async () => {
    for (const [ord, columns] of [[O.string, own], [codePoint], [O.explicit(["", "a"])]]) {
      const setMode = () => engine.query("set sql_mode = 'EMPTY_STRING_IS_NULL'");
      expect(await walksOf("varchar(9)", ["a", "", ""], ord, columns, setMode)).toEqual([1, 2, 0]);
      await engine.query("set sql_mode = default");
    }
  });

  test.runIf(name.startsWith("PostgreSQL"))("explicit tells a from A in citext", async () => {
    await engine.query("create extension citext");
    expect(await walksOf("citext", ["A", "a", "A"], O.explicit(["a", "A"]))).toEqual([1, 0, 2]);
  });

  test.runIf(dialect === "postgres")("a domain over an enum is sorted as the enum is", async () => {
    await engine.query("create type level as enum ('low', 'high')");
    await engine.query("create domain checked_level as level");
    const levels = O.explicit(["low", "high"]);
    expect(await walksOf("checked_level", ["high", "low", "high"], levels, own)).toEqual([1, 0, 2]);
  });

  describe("Drizzle", async () => {
    const { core, drizzle: db } = engine;
    const integer = core.integer ?? core.int;
    const things = engine.table("things", { id: integer("id"), size: integer("the_size") });
    await engine.query("create table things (id integer, the_size integer)");
    await engine.query("insert into things values (1, 5), (2, 3)");

    test("a selected subquery keeps its decoder, and can be a key", async () => {
      const negated = () =>
        db
          .select({ value: sql`0 - things.the_size`.mapWith((value) => `#${value}`).as("value") })
          .from(sql`(select 1) as one`)
          .as("negated");
      const query = () => db.select({ id: things.id, negated: negated() }).from(things);
      const order = struct({ negated: O.reverse(number), id: number });
      const expected = [
        { id: 2, negated: "#-3" },
        { id: 1, negated: "#-5" },
      ];
      const pages = keyset(order, { dialect, unique: "id" });
      expect(await walk((args) => Drizzle.page(db, query(), pages, args), 1)).toEqual(expected);
      expect(await Drizzle.orderBy(query(), order, { dialect })).toEqual(expected);
    });

    test("a union is ordered by its columns, or says what to do", async () => {
      const union = () => db.select().from(things).unionAll(db.select().from(things));
      const rows = await Drizzle.orderBy(union(), struct({ size: number }), { dialect });
      expect(rows.map(({ id }) => id)).toEqual([2, 2, 1, 1]);
      if (dialect === "mysql") return;
      expect(() =>
        Drizzle.orderBy(union(), struct({ size: O.explicit([5, 3]) }), { dialect }),
      ).toThrow("select from it first");
    });
  });
});
