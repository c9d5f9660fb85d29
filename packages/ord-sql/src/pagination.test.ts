import { SEED, seeded } from "@x/internal/testing";
import * as O from "@x/ord";
import { exactInstant, timeOfDay } from "@x/ord-date";
import { decimalLike } from "@x/ord-decimal";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { createThings, orders } from "../test/awkward-rows.js";
import { engines, fetchedPages, forEngine, insert, rawPages } from "../test/engines.js";
import { walk } from "../test/walk.js";
import { keyset, orderBy } from "./index.js";

const { number, reverse, struct } = O;
const idsOf = (rows) => rows.map(({ id }) => id);

describe.each(engines)("on %s", async (_, open) => {
  const engine = await open();
  afterAll(() => engine.close());
  const { dialect } = engine;
  const pick = (postgres, sqlite, mysql) => ({ postgres, sqlite, mysql })[dialect];
  const things = await createThings(engine, 45);

  test("all pages, in either direction, are the sorted rows: whole, filtered and joined", async () => {
    const queries = fc.constantFrom(
      ["select * from things;", [], () => true],
      [
        "select * from things where team = $1 or id < $2 -- a remark",
        [1, 9],
        (row) => row.team === 1 || row.id < 9,
      ],
      [
        "select things.*, teams.name as label from things join teams on teams.id = team",
        [],
        (row) => row.team < 2,
      ],
    );
    const property = fc.asyncProperty(
      orders,
      queries,
      fc.constantFrom(1, 4, 7, 100),
      async (ord, [sql, params, keeps], size) => {
        const fetchPage = rawPages(engine, keyset(ord, { dialect, unique: "id" }), sql, params);
        const expected = idsOf(O.sort(things.filter(keeps), ord));
        for (const isBackwards of [false, true])
          expect(idsOf(await walk(fetchPage, size, isBackwards))).toEqual(expected);
        const whole = await engine.query(
          `select id from things order by ${orderBy(ord, { dialect })}`,
        );
        expect(idsOf(whole)).toEqual(idsOf(O.sort(things, ord)));
      },
    );
    await fc.assert(property, { ...seeded(120), endOnFailure: true, unbiased: true });
  });

  test("pages through fetch, and pages between two cursors, are the sorted rows", async () => {
    const property = fc.asyncProperty(
      orders,
      fc.constantFrom(1, 4),
      fc.nat(),
      fc.nat(),
      async (ord, size, i, j) => {
        const pages = keyset(ord, { dialect, unique: "id" });
        const expected = idsOf(
          O.sort(
            things.filter((row) => row.team === 1 || row.id < 9),
            ord,
          ),
        );
        const from = "things t where (team = 1 or id < 9)";
        const [fetched, wrapped] = [
          fetchedPages(engine, pages, from),
          rawPages(engine, pages, `select * from ${from}`),
        ];
        const { edges } = await fetched({ first: 99 });
        const [start, end] = [i % edges.length, j % edges.length];
        for (const isBackwards of [false, true]) {
          expect(idsOf(await walk(fetched, size, isBackwards))).toEqual(expected);
          for (const route of [fetched, wrapped]) {
            const between = (given) =>
              route({
                ...given,
                after: given.after ?? edges[start].cursor,
                before: given.before ?? edges[end].cursor,
              });
            expect(idsOf(await walk(between, 4, isBackwards))).toEqual(
              expected.slice(start + 1, end),
            );
          }
        }
      },
    );
    await fc.assert(property, { ...seeded(60), endOnFailure: true, unbiased: true });
  });

  test.each([
    [{ name0: O.nullsLast(O.codePoint) }, [{ name0: "a" }, { name0: "M" }, { name0: null }]],
    [
      { team: reverse(number), big0: O.nullsFirst(O.bigint) },
      [{ team: 1 }, { team: 1, big0: 2n ** 53n + 1n }, { team: 9 }],
    ],
    [
      { size: O.explicit([3, 1], { unknown: "last" }), flag: O.boolean },
      [{ size: 1, flag: true }, { size: 7 }],
    ],
    [
      { opens: timeOfDay, digest: reverse(O.bytes) },
      [{ opens: "9:30 AM", digest: Uint8Array.of(0) }],
    ],
    [{ price: decimalLike }, [{ price: "9" }, { price: 0.5 }]],
  ])(
    "cursorAt points just before the first row at or after its values (%#)",
    async (fields, places) => {
      const ord = struct({ ...fields, id: number });
      const pages = keyset(ord, { dialect, unique: "id" });
      const sorted = O.sort(things, ord);
      for (const leading of places) {
        const partial = struct(
          Object.fromEntries(Object.keys(leading).map((name) => [name, fields[name]])),
        );
        const [at, cursor] = [O.lowerBound(sorted, leading, partial), pages.cursorAt(leading)];
        for (const route of [
          rawPages(engine, pages, "select * from things"),
          fetchedPages(engine, pages, "things t where id >= 0"),
        ]) {
          expect(idsOf((await route({ first: 99, after: cursor })).nodes)).toEqual(
            idsOf(sorted.slice(at)),
          );
          expect(idsOf((await route({ last: 99, before: cursor })).nodes)).toEqual(
            idsOf(sorted.slice(0, at)),
          );
        }
      }
    },
  );

  test("the index of any order can be created", async () => {
    const statements = fc
      .sample(orders, { seed: SEED + 1, numRuns: 25 })
      .map((ord) => keyset(ord, { dialect, unique: "id" }).createIndex("things"));
    for (const statement of new Set(statements))
      await expect(engine.query(statement)).resolves.toBeDefined();
  });

  let tables = 0;
  /** A table of `id` and `v`, and the way to page it by `v` and then `id`. */
  async function tableOf(type, values, ord, options) {
    const table = `small${tables++}`;
    await engine.query(`create table ${table} (id integer primary key, v ${type})`);
    for (const [i, value] of values.entries()) await insert(engine, table, [i + 1, value]);
    const pages = keyset(struct({ v: ord, id: number }), { dialect, unique: "id", ...options });
    const fetchPage = rawPages(engine, pages, `select * from ${table}`);
    const afterFirst = async () =>
      idsOf(
        (await fetchPage({ first: 9, after: (await fetchPage({ first: 1 })).pageInfo.endCursor }))
          .nodes,
      );
    return { table, fetchPage, afterFirst };
  }

  test.each([false, true])(
    "a row is returned once while others are inserted and deleted (backwards: %s)",
    async (isBackwards) => {
      const values = Array.from({ length: 60 }, (_, i) => (i % 7 === 0 ? null : i % 5));
      const { table, fetchPage } = await tableOf("integer", values, O.nullsLast(reverse(number)));
      const deleted = new Set();
      let next = 100;
      const seen = await walk(fetchPage, 4, isBackwards, async (nodes) => {
        for (const id of [nodes.at(isBackwards ? 0 : -1).id, (next * 7) % 60]) {
          deleted.add(id);
          await engine.query(forEngine(engine, `delete from ${table} where id = $1`), [id]);
        }
        await insert(engine, table, [next++, next % 6 || null]);
      });
      expect(new Set(idsOf(seen)).size).toBe(seen.length);
      expect(idsOf(seen)).toEqual(
        expect.arrayContaining(values.map((_, i) => i + 1).filter((id) => !deleted.has(id))),
      );
    },
  );

  const times = ["123100", "123200"].map(
    (digits) => `2025-01-01 09:00:00.${digits}${pick("Z", "Z", "")}`,
  );
  test.each([
    ["a null", "integer", [null, 2, 1], O.nullsFirst(reverse(number))],
    ["a tie, descending then ascending", "integer", [9, 9, 8], reverse(number)],
    ["microseconds", pick("timestamptz", "text", "datetime(6)"), times, exactInstant],
    ["ids past 2 ** 53", "bigint", ["9007199254740993", "9007199254740994"], O.bigint],
    [
      "ids past 2 ** 53, taken for numbers",
      "bigint",
      ["9007199254740992", "9007199254740993"],
      number,
    ],
    ["neighbouring doubles", "double precision", [0.3, 0.30000000000000004], number],
  ])("after %s come the others, once", async (_, type, values, ord) => {
    const { afterFirst } = await tableOf(type, values, ord);
    expect(await afterFirst()).toEqual([2, 3].slice(0, values.length - 1));
  });

  test("an enum is ordered by its list, as a rank or in the column's own order", async () => {
    const list = "('low', 'normal', 'high')";
    if (dialect === "postgres") await engine.query(`create type priority as enum ${list}`);
    const priority = O.explicit(["low", "normal", "high"]);
    for (const columns of pick(
      [{}, { v: { collation: "column" } }],
      [{}],
      [{}, { v: { collation: "column" } }],
    )) {
      const { afterFirst, fetchPage } = await tableOf(
        pick("priority", "text", `enum${list}`),
        ["low", "high", "normal"],
        priority,
        { columns },
      );
      expect(await afterFirst()).toEqual([3, 2]);
      expect(idsOf(await walk(fetchPage, 1, true))).toEqual([1, 3, 2]);
    }
  });

  test("a named collation is used, and so is the column's own", async () => {
    const collation = pick("POSIX", "NOCASE", "utf8mb4_general_ci");
    const expected = pick([2, 3, 1], [3, 2, 1], [3, 2, 1]);
    for (const given of [collation, "column"]) {
      const type =
        given === "column"
          ? `varchar(9) collate ${pick('"POSIX"', collation, collation)}`
          : "varchar(9)";
      const { fetchPage } = await tableOf(type, ["c", "B", "a"], O.string, {
        columns: { v: { collation: given } },
      });
      expect(idsOf(await walk(fetchPage, 1))).toEqual(expected);
    }
  });

  test("a page reports its position, and its rows are as the query returns them", async () => {
    const { table, fetchPage } = await tableOf("integer", [1, 2, 3], number);
    const all = await fetchPage({ first: 3, after: null, last: null });
    expect(all.nodes).toEqual(await engine.query(`select * from ${table} order by id`));
    const [first, second, third] = all.edges.map(({ cursor }) => cursor);
    expect(all.pageInfo).toEqual({
      hasNextPage: false,
      hasPreviousPage: false,
      startCursor: first,
      endCursor: third,
    });
    expect(await fetchPage({ last: 2, before: third })).toMatchObject({
      nodes: [{ id: 1 }, { id: 2 }],
      pageInfo: { hasPreviousPage: false, hasNextPage: true },
    });
    expect(await fetchPage({ first: 0 })).toMatchObject({
      nodes: [],
      pageInfo: { hasNextPage: true, endCursor: null },
    });
    await engine.query(`delete from ${table} where id = 2`);
    expect(idsOf((await fetchPage({ first: 5, after: second })).nodes)).toEqual([3]);
  });

  test.each([
    ["null, ascending", "integer", [1, 2, null, 3], number, "is null; wrap its order in nullsLast"],
    [
      "null, descending",
      "integer",
      [1, 2, null, 3],
      reverse(number),
      "is null; wrap its order in nullsLast",
    ],
    [
      "unlisted",
      "integer",
      [1, 2, 9, 3],
      O.nullsLast(reverse(O.explicit([1, 2, 3]))),
      "not listed",
    ],
  ])("a value that is %s throws", async (_, type, values, ord, message) => {
    const { fetchPage } = await tableOf(type, values, ord);
    for (const isBackwards of [false, true])
      await expect(walk(fetchPage, 1, isBackwards)).rejects.toThrow(message);
  });

  test("a field that is not unique throws, and so does a key that is not selected", async () => {
    const pages = keyset(struct({ team: number }), { dialect, unique: "team" });
    await expect(walk(rawPages(engine, pages, "select * from things"), 4)).rejects.toThrow(
      "two rows have the same keys",
    );
    await expect(walk(rawPages(engine, pages, "select id from things"), 4)).rejects.toThrow(
      /column.*team/i,
    );
    const { read } = pages.page({ sql: "select 1" }, { first: 1 });
    expect(() => read([{ team: 1 }])).toThrow('the rows lack the sort key "team"');
  });

  test("unusual names are quoted", async () => {
    const [name, quoted] = ['we"i`rd', pick('"we""i`rd"', '"we""i`rd"', '`we"i``rd`')];
    await engine.query(`create table ${quoted} (${quoted} integer)`);
    for (const value of [2, 1]) await insert(engine, quoted, [value]);
    const pages = keyset(struct({ n: number }), { dialect, unique: ["n"], columns: { n: name } });
    await engine.query(pages.createIndex(name));
    expect(await walk(rawPages(engine, pages, `select * from ${quoted}`), 1)).toEqual([
      { [name]: 1 },
      { [name]: 2 },
    ]);
  });

  test("text with a long common prefix is paginated correctly, or throws with the fix", async () => {
    const { fetchPage } = await tableOf(
      "text",
      [..."cab"].map((end) => "x".repeat(1500) + end),
      O.codePoint,
    );
    if (dialect === "mysql") {
      await expect(walk(fetchPage, 1)).rejects.toThrow("raise max_sort_length");
      await engine.query("set max_sort_length = 8192");
    }
    expect(idsOf(await walk(fetchPage, 1))).toEqual([2, 3, 1]);
  });

  test("two identical titles of 255 characters do not throw", async () => {
    await engine.query(pick("select 1", "select 1", "set max_sort_length = default"));
    for (const [ord, columns] of [[O.codePoint], [O.string, { v: { collation: "column" } }]]) {
      const { fetchPage } = await tableOf(
        "varchar(255)",
        ["é".repeat(255), "é".repeat(255), "a"],
        ord,
        { columns },
      );
      expect(idsOf(await walk(fetchPage, 1))).toEqual([3, 1, 2]);
    }
  });

  test("numbers that are stored as text are rejected", async () => {
    const { fetchPage } = await tableOf("text", ["5", "10"], number);
    await expect(fetchPage({ first: 5 })).rejects.toThrow('"v" is stored as text');
  });

  test("dates that are stored as text in two zones are rejected", async () => {
    const { fetchPage } = await tableOf(
      "text",
      ["2025-01-01T09:00Z", "2025-01-01T10:00+05:00"],
      exactInstant,
    );
    await expect(walk(fetchPage, 1)).rejects.toThrow("store every date in one format and zone");
  });

  test("a unique field whose collation ties two values is rejected", async () => {
    if (dialect === "postgres") await engine.query("create domain folded as numeric");
    const { table } = await tableOf(
      pick("folded", "text collate nocase", "varchar(9)"),
      pick(["1.0", "1.00", "2"], ["a", "A", "b"], ["a", "A", "b"]),
      number,
    );
    const pages = keyset(struct({ v: O.string }), {
      dialect,
      unique: "v",
      columns: { v: { collation: "column" } },
    });
    const [fetchPage, fetchLast] = ["", " where id > 1"].map((filter) =>
      rawPages(engine, pages, `select * from ${table}${filter}`),
    );
    await expect(walk(fetchPage, 1)).rejects.toThrow("two rows have the same keys");
    expect(await walk(fetchLast, 1, true)).toEqual(
      await engine.query(`select * from ${table} where id > 1 order by id`),
    );
  });

  test("two columns with the same name are an error that names them", async () => {
    const pages = keyset(struct({ id: number }), { dialect, unique: "id" });
    const fetchPage = rawPages(
      engine,
      pages,
      "select things.id, teams.id from things join teams on teams.id = team",
    );
    await expect(fetchPage({ first: 1 })).rejects.toThrow(/["']([a-z]+\.)?id["']/);
  });
});
