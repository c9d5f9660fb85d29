import { integerIntervals, IntervalSet } from "@x/interval";
import { afterAll, describe, expect, test } from "vitest";
import { drivers } from "../../test/drivers.js";
import { calendar, dayIntervals, timestampIntervals } from "../index.js";

const DAYS = [
  "-infinity",
  "0001-12-31 BC",
  "0001-01-01",
  "2024-02-28",
  "2024-02-29",
  "5874897-01-01",
  "infinity",
];
const TIMES = [
  "-infinity",
  "0044-03-15 12:00:00.000001+00 BC",
  "2025-01-01 09:00:00.123456+00",
  "2025-01-01 10:00:00.123457+01",
  "294276-12-31 23:59:59.999999+00",
  "infinity",
];

/** Every range whose ends are two of these values in order, or none. */
function literalsOf(values) {
  const ends = values.map((value) => `"${value}"`);
  const pairs = ["", ...ends].flatMap((lower, i) =>
    [...ends.slice(Math.max(i - 1, 0)), ""].map((upper) => `${lower},${upper}`),
  );
  return [
    "empty",
    ...pairs.flatMap((pair) =>
      ["[]", "[)", "(]", "()"].map(([open, close]) => open + pair + close),
    ),
  ];
}

describe.each(drivers)("through %s", async (driver, open) => {
  const db = await open();
  afterAll(() => db.close());
  await db.query("set TimeZone = 'Europe/Berlin'");

  describe.each([
    ["daterange", "datemultirange", dayIntervals, DAYS],
    ["tstzrange", "tstzmultirange", timestampIntervals, TIMES],
  ])("%s", (type, multi, domain, values) => {
    const literals = literalsOf(values);
    const ranges = `select t as text, t::${type} as r from json_array_elements_text($1::text::json) t`;
    const setOf = (interval) => IntervalSet.of(domain, [interval]);

    test("every arrangement of two ranges matches the server's results", async () => {
      const rows = await db.query(
        `with ranges as (${ranges})
         select a.text as a, b.text as b,
           array[a.r = b.r, a.r < b.r, a.r @> b.r, a.r && b.r, a.r << b.r, a.r >> b.r, a.r -|- b.r] as tests,
           (a.r * b.r)::text as meet, range_merge(a.r, b.r)::text as hull,
           (multirange(a.r) + multirange(b.r))::text as sum, (multirange(a.r) - multirange(b.r))::text as rest
         from ranges a, ranges b`,
        [JSON.stringify(literals)],
      );
      expect(rows.length).toBe(literals.length ** 2);
      const remember =
        (read, known = new Map()) =>
        (text) =>
          known.get(text) ?? known.set(text, read(text)).get(text);
      const [parse, parseSet] = [
        remember(domain.parse),
        remember((text) => IntervalSet.parse(domain, text)),
      ];
      const wrong = rows.filter((row) => {
        const [a, b] = [parse(row.a), parse(row.b)];
        const tests = [
          a.equals(b),
          domain.ord.compare(a, b) < 0,
          a.contains(b),
          a.overlaps(b),
          a.isBefore(b),
          a.isAfter(b),
          a.isAdjacent(b),
        ];
        return !(
          `${tests}` === `${row.tests}` &&
          a.intersection(b).equals(parse(row.meet)) &&
          a.hull(b).equals(parse(row.hull)) &&
          setOf(a).union(b).equals(parseSet(row.sum)) &&
          setOf(a).difference(b).equals(parseSet(row.rest))
        );
      });
      expect(wrong.slice(0, 3)).toEqual([]);
    });

    test("the server finds a parsed and reformatted range equal to the original", async () => {
      for (const { text, r } of await db.query(ranges, [JSON.stringify(literals)])) {
        const read = domain.parse(r);
        const [row] = await db.query(
          `select $1::${type} = $3::text::${type} and $2::${multi} = '{(,)}'::${multi} - multirange($3::text::${type}) as same`,
          [read, setOf(read).complement(), text],
        );
        expect(row.same, `${text} as ${read}`).toBe(true);
      }
    });
  });

  test("an interval is a parameter as it is", async () => {
    const [row] = await db.query("select $1::int4range as range", [integerIntervals.of(1, 5)]);
    expect(row.range).toBe("[1,5)");
  });

  test("each type is converted as the recipe says", async () => {
    const [row] = await db.query(
      `select daterange(d, d + 1) as days, tsrange(d, d + 1) as wall, multirange(int8range(1, 2)) as multi,
         d as day, d::text as text, interval '1 month 2 days 3.5 seconds' as span
       from (select date '2025-01-31' as d) t`,
    );
    expect([row.days, row.wall, row.multi, row.text]).toEqual([
      "[2025-01-31,2025-02-01)",
      '["2025-01-31 00:00:00","2025-02-01 00:00:00")',
      "{[1,2)}",
      "2025-01-31",
    ]);
    const isLocal = driver === "node-postgres";
    expect(row.day).toEqual(isLocal ? new Date(2025, 0, 31) : new Date("2025-01-31T00:00Z"));
    if (isLocal)
      expect(calendar("UTC").shift("2025-01-31", row.span)).toEqual(
        new Date("2025-03-02T00:00:03.5Z"),
      );
  });
});
