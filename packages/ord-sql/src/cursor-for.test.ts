// `cursorFor` gets a Date, which has lost the microseconds of its column.
import { date, number, sortable } from "@x/ord";
import { afterAll, describe, expect, test } from "vitest";
import { engines, fetchedPages, rawPages } from "../test/engines.js";
import { keyset, orderBy } from "./index.js";

const idsOf = (rows) => rows.map(({ id }) => id);
const events = sortable({ id: number, at: date }, { tiebreak: "id" });

const TYPES = { postgres: ["timestamptz", "timestamp", "date"], mysql: ["datetime(6)", "date"] };
const SHAPES = {
  "one insert": () => "2025-01-01 00:00:00.123456",
  "several milliseconds": (id) =>
    `2025-01-0${1 + (id % 2)} 00:00:00.00${id % 3}${["000", "999", "500", "001"][id % 4]}`,
  "the end of time": (id) => `9999-12-31 23:59:59.999${id % 3}00`,
};

const withMicroseconds = engines.filter(([name]) => name !== "SQLite");

describe.runIf(withMicroseconds.length > 0)("microseconds", () => {
  describe.each(withMicroseconds)("on %s", async (_, open) => {
    const engine = await open();
    afterAll(() => engine.close());
    const { dialect } = engine;
    if (dialect === "postgres") await engine.query("set timezone = 'UTC'");

    const cases = TYPES[dialect].flatMap((type) =>
      Object.keys(SHAPES).flatMap((shape) =>
        ["at", "-at", "-at,-id"].map((by) => [type, shape, by]),
      ),
    );
    test.each(cases)("%s, from %s, by %s", async (type, shape, request) => {
      const rows = Array.from({ length: 14 }, (_, id) => ({ id, text: SHAPES[shape](id) }));
      await engine.query("drop table if exists events");
      await engine.query(`create table events (id integer primary key, at ${type})`);
      const textOf = ({ text }) => (type === "date" ? text.slice(0, 10) : text);
      await engine.query(
        `insert into events values ${rows.map((row) => `(${row.id}, '${textOf(row)}')`)}`,
      );
      const dateOf = (id) => new Date(type === "date" ? textOf(rows[id]) : `${rows[id].text}Z`);

      const ord = events.parse(request);
      const pages = keyset(ord, { dialect, unique: "id" });
      const ids = idsOf(
        await engine.query(`select id from events order by ${orderBy(ord, { dialect })}`),
      );
      const adapters = [
        rawPages(engine, pages, "select * from events where id >= $1", [0]),
        fetchedPages(engine, pages, "events t where true"),
      ];
      const cursorAt = (i) => pages.cursorFor({ id: ids[i], at: dateOf(ids[i]) });

      for (const getPage of adapters) {
        const found = async (args) => idsOf((await getPage(args)).nodes);
        for (const i of [0, 3, 6, 7, 13]) {
          expect(await found({ first: 99, after: cursorAt(i) })).toEqual(ids.slice(i + 1));
          expect(await found({ last: 99, before: cursorAt(i) })).toEqual(ids.slice(0, i));
        }
        expect(await found({ first: 99, after: cursorAt(2), before: cursorAt(9) })).toEqual(
          ids.slice(3, 9),
        );
      }

      await engine.query(`delete from events where id = ${ids[6]}`);
      for (const getPage of adapters) {
        const later = idsOf((await getPage({ first: 99, after: cursorAt(6) })).nodes);
        const earlier = idsOf((await getPage({ last: 99, before: cursorAt(6) })).nodes);
        expect([earlier.slice(0, 6), later.slice(-7)]).toEqual([ids.slice(0, 6), ids.slice(7)]);
        for (const id of [...earlier.slice(6), ...later.slice(0, -7)])
          expect(dateOf(id)).toEqual(dateOf(ids[6]));
      }
    });
  });
});
