import { afterAll, describe, expect, test, vi } from "vitest";
import { newPostgres, POSTGRES_DRIVERS } from "./drivers.js";
import { columnOf, expectOutcomes, quoted } from "./whole-list.js";

const NUMBER = "number boolean instant column";
const TEXT = "codePoint column";
const TEXTS = quoted("", " ", "5", "A", "[1]", "a", "b=\\", "é", "ｚ", "😀");
const MOMENTS = [
  "-infinity",
  "0044-03-15 12:00 BC",
  "1850-06-01 12:00",
  "2025-03-09 02:30",
  "2025-11-02 05:30:00.0005",
  "2025-11-02 05:30:00.000501",
  "2025-11-02 06:30",
  "12345-01-01",
  "infinity",
];

/** Each type, the orders that fit it, and awkward values in ascending order. */
const TYPES = {
  bool: ["boolean column", ["false", "true"]],
  int2: [NUMBER, ["-32768", "5", "10"]],
  int4: [NUMBER, ["-2147483648", "5", "10"]],
  int8: [NUMBER, quoted("-9223372036854775808", "9007199254740992", "9007199254740993")],
  oid: [NUMBER, ["5", "4294967295"]],
  numeric: [NUMBER, quoted("-Infinity", "0.1", "0.10000000000000000001", "1e40", "NaN")],
  float4: [NUMBER, quoted("-Infinity", "1e-45", "0.33333334", "0.33333337", "66666.664", "NaN")],
  float8: [
    NUMBER,
    quoted("-Infinity", "5e-324", "0.3", "0.30000000000000004", "1e300", "Infinity", "NaN"),
  ],
  money: [NUMBER, quoted("-1000.5", "5", "10", "92233720368547758.07")],
  date: [
    "instant column",
    quoted("-infinity", "0001-02-29 BC", "2025-01-02", "2025-02-01", "12345-01-01"),
  ],
  timestamp: ["instant column", quoted(...MOMENTS)],
  timestamptz: [
    "instant column",
    quoted(...MOMENTS.map((text) => text.replace(/(:\d\d(\.\d+)?)( BC)?$/, "$1+00$3"))),
  ],
  time: ["timeOfDay column", quoted("00:00", "09:30:00.000001", "09:30:00.000002", "24:00")],
  timetz: ["column", quoted("10:00+05", "09:00+00")],
  interval: ["column", quoted("-1 day 2 hours", "00:00:00.000001", "29 days", "1 mon 1 day")],
  bytea: ["bytes column", quoted("", "\\x00", "\\x0000", "\\x5c", "\\xff")],
  text: [TEXT, TEXTS],
  varchar: [TEXT, TEXTS],
  name: [TEXT, TEXTS],
  "char(3)": [TEXT, quoted("", "A", "a", "a b")],
  '"char"': [TEXT, quoted("A", "a")],
  uuid: [
    TEXT,
    quoted("00000000-0000-0000-0000-00000000000a", "f0000000-0000-0000-0000-000000000000"),
  ],
  inet: ["column", quoted("9.0.0.1", "10.0.0.1", "::1")],
  cidr: ["column", quoted("9.0.0.0/8", "10.0.0.0/8")],
  macaddr: [TEXT, quoted("08:00:2b:01:02:03", "f8:00:2b:01:02:03")],
  macaddr8: [TEXT, quoted("08:00:2b:01:02:03:04:05", "f8:00:2b:01:02:03:04:05")],
  "bit(2)": [TEXT, quoted("01", "10")],
  varbit: [TEXT, quoted("", "0", "01", "1")],
  pg_lsn: ["column", quoted("9/0", "10/0")],
  int4range: ["column", quoted("empty", "[5,6)", "[10,11)")],
  int8range: ["column", quoted("empty", "[5,6)", "[10,11)")],
  numrange: ["column", quoted("empty", "[5,6]", "[10,11)")],
  // A cursor holds none of these.
  jsonb: ["", quoted('"5"', "5")],
  tsvector: ["", quoted("a", "b")],
  tsquery: ["", quoted("a", "b")],
  tid: ["", quoted("(5,1)", "(10,1)")],
  xid8: ["", quoted("5", "10")],
  oidvector: ["", quoted("5", "10")],
  daterange: ["", quoted("[2025-01-02,)")],
  tsrange: ["", quoted("[2025-01-02,)")],
  tstzrange: ["", quoted("[2025-01-02,)")],
  ...Object.fromEntries(
    ["int4", "int8", "num", "date", "ts", "tstz"].map((name) => [
      `${name}multirange`,
      ["", quoted("{}")],
    ]),
  ),
  "int4[]": ["", quoted("{5}", "{10}")],
  regclass: ["", quoted("pg_type")],
  // A database's own.
  citext: [TEXT, quoted("a", "B", "c")],
  mood: [TEXT, quoted("sad", "fine", "glad")],
  ratio: [NUMBER, quoted("0.33333334", "0.33333337")],
  pair: ["codePoint", quoted("(5,a)", "(10,a)")],
};

const SETTINGS = {
  "stock settings": ["UTC", []],
  "other settings": [
    "America/New_York",
    [
      "extra_float_digits = 0",
      "DateStyle = 'SQL, DMY'",
      "IntervalStyle = iso_8601",
      "bytea_output = escape",
    ],
  ],
};
const ZONES = ["America/New_York", "Asia/Kathmandu", "Africa/Monrovia"];

describe.each(POSTGRES_DRIVERS)("%s", async (_, connect) => {
  const engine = { dialect: "postgres", ...connect(await newPostgres()) };
  const { query } = engine;
  afterAll(() => engine.close());
  await query("create extension citext");
  await query("create type mood as enum ('sad', 'fine', 'glad')");
  await query("create type pair as (n integer, t text)");
  await query("create domain ratio as real");

  test("every type that the catalogue can sort is listed", async () => {
    const sortable = await query(`
      select typname::text from pg_type t
      where typnamespace = 'pg_catalog'::regnamespace
        and (typtype in ('r', 'm') or typtype = 'b' and exists (
          select from pg_opclass c join pg_am a on a.oid = opcmethod
          where amname = 'btree' and opcdefault and opcintype = t.oid))`);
    const listed = Object.keys(TYPES).map((type) =>
      type.replace("char(3)", "bpchar").replace(/"|\(.*/g, ""),
    );
    expect(sortable.length).toBeGreaterThan(40);
    expect(sortable.map(({ typname }) => typname).filter((name) => !listed.includes(name))).toEqual(
      [],
    );
  });

  describe.each(Object.entries(SETTINGS))("with %s", (_, [zone, settings]) => {
    test.each(Object.entries(TYPES))("%s", async (type, [fitting, values]) => {
      vi.stubEnv("TZ", zone);
      for (const setting of settings) await query(`set ${setting}`);
      const pageBy = await columnOf(engine, type, values, "v::text");
      let pages = 0;
      const moveZone = () =>
        settings.length > 0 && query(`set TimeZone = '${ZONES[pages++ % ZONES.length]}'`);
      await expectOutcomes((name) => pageBy(name, moveZone), fitting);
    });
  });
});
