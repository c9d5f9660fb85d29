import { PGlite } from "@electric-sql/pglite";
import { afterAll, describe, expect, test } from "vitest";
import { calendar, dateIntervals } from "../index.js";

const db = await PGlite.create();
afterAll(() => db.close());
const one = async (sql, ...values) => (await db.query(sql, values)).rows[0];

const milliseconds = (expression) => `floor(extract(epoch from ${expression}) * 1000)::float8`;
const endsOf = ({ lower, upper }) => ({
  lower: lower?.value.getTime() ?? null,
  upper: upper?.value.getTime() ?? null,
});

const LITERALS = [
  "[2025-03-29 12:00,2025-04-07 08:15:30.123456)",
  "[2018-11-04,2018-11-05)",
  "[1969-12-30 23:59:59.9999,1971-06-01)",
  "[1850-06-01 12:00,1900-01-02)",
  "[0044-03-15 12:00 BC,0099-01-01)",
  "[9999-12-31,12345-01-01)",
  "[2025-01-01,)",
];

describe.each([
  "UTC",
  "Europe/Berlin",
  "America/Sao_Paulo",
  "America/St_Johns",
  "Asia/Kathmandu",
  "Africa/Monrovia",
])("with TimeZone %s", (zone) => {
  const local = calendar(zone).intervals;

  test.each([
    ["tstzrange", dateIntervals],
    ["tstzrange", local],
    ["tsrange", local],
    ["daterange", local],
  ])("%s text is parsed correctly, and the server parses ours (%#)", async (type, domain) => {
    await db.exec(`set TimeZone = '${zone}'`);
    for (const literal of LITERALS) {
      const { text, ...ends } = await one(
        `select r::text as text, ${milliseconds("lower(r)::timestamptz")} as lower, ${milliseconds("upper(r)::timestamptz")} as upper
         from (select $1::text::${type} as r) t`,
        literal,
      );
      const interval = domain.parse(text);
      expect(endsOf(interval), text).toEqual(ends);
      const back = await one(`select $1::text::${type}::text as text`, `${interval}`);
      expect(domain.parse(back.text), `${interval}`).toEqual(interval);
    }
  });
});

test("infinite dates parse as unbounded, and empty as empty", async () => {
  const row = await one(
    `select tstzrange('-infinity', 'infinity', '[]')::text as all, daterange('2020-01-01', '2020-01-01')::text as none`,
  );
  expect(dateIntervals.parse(row.all)).toEqual(dateIntervals.all);
  expect(calendar("UTC").intervals.parse(row.none).isEmpty).toBe(true);
  expect(() => dateIntervals.parse("[2020-01-01,)")).toThrow("no offset from UTC");
});
