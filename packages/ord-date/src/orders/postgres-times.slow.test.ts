import { PGlite } from "@electric-sql/pglite";
import { SEED } from "@x/internal/testing";
import { bytes, sortIndices } from "@x/ord";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { calendar, timeDiff, timeIntervals, timeOfDay } from "../index.js";

const db = await PGlite.create();
afterAll(() => db.close());

const sample = (arbitrary) => fc.sample(arbitrary, { seed: SEED, numRuns: 500 });
const two = (most) => fc.nat(most).map((n) => String(n).padStart(2, "0"));
const micros = fc.nat(999_999).map((n) => String(n).padStart(6, "0"));
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(""));

const times = sample(
  fc.oneof(
    joined(fc.nat(23), ":", two(59)),
    joined(two(23), ":", two(59), ":", two(59), ".", micros),
    joined(fc.integer({ min: 1, max: 12 }), ":", two(59), fc.constantFrom(" AM", "pm")),
    fc.constant("24:00"),
  ),
);

/** Selects from the texts `v`, numbered `n` from 0. */
async function select(what, texts, rest = "") {
  const from =
    "(select v, (n - 1)::int as n from json_array_elements_text($1::text::json) with ordinality t(v, n)) t";
  const { rows } = await db.query(`select ${what} as value from ${from} ${rest}`, [
    JSON.stringify(texts),
  ]);
  return rows.map(({ value }) => value);
}

test("timeOfDay orders, writes and subtracts as time does", async () => {
  expect(sortIndices(times, timeOfDay)).toEqual(await select("n", times, "order by v::time, n"));
  expect(times.map((time) => String(timeIntervals.atLeast(time)))).toEqual(
    await select("'[' || v::time || ',)'", times),
  );
  expect(times.map((time) => timeDiff(time, "12:00", "microseconds"))).toEqual(
    await select("(extract(epoch from v::time - '12:00'::time) * 1e6)::float8", times),
  );
});

test("bytes orders as bytea does", async () => {
  const arrays = sample(fc.array(fc.constantFrom(0, 1, 127, 128, 255), { maxLength: 9 })).map(
    (list) => Buffer.from(list),
  );
  const texts = arrays.map((array) => array.toString("hex"));
  expect(sortIndices(arrays, bytes)).toEqual(
    await select("n", texts, "order by decode(v, 'hex'), n"),
  );
});

test("microseconds are those that extract counts", async () => {
  const years = fc.integer({ min: 1800, max: 2200 });
  const texts = sample(
    joined(years, "-03-15 ", two(23), ":", two(59), ":", two(59), ".", micros, "+05:30"),
  );
  const from = "2000-01-01 00:00:00.000001+00";
  expect(texts.map((text) => calendar("UTC").diff(text, from, "microseconds"))).toEqual(
    await select(
      `(extract(epoch from v::timestamptz - '${from}'::timestamptz) * 1e6)::float8`,
      texts,
    ),
  );
});
