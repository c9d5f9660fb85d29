import { PGlite } from "@electric-sql/pglite";
import { SEED } from "@x/internal/testing";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import {
  codePoint,
  maxBy,
  minBy,
  nullsLast,
  number,
  ranks,
  reverse,
  sort,
  sortBy,
} from "./index.js";

const db = await PGlite.create();
afterAll(() => db.close());

test("ranks are those of RANK and DENSE_RANK", async () => {
  const sql = `
    select (rank() over w)::int as rank, (dense_rank() over w)::int as dense
    from unnest($1::int[]) with ordinality as t(n, place)
    window w as (order by n desc nulls last) order by place`;
  const ord = nullsLast(reverse(number));
  const lists = fc.array(fc.option(fc.nat(30)), { maxLength: 200, size: "max" });
  for (const values of fc.sample(lists, { seed: SEED, numRuns: 40 })) {
    const { rows } = await db.query(sql, [values]);
    expect(ranks(values, ord)).toEqual(rows.map((row) => row.rank));
    expect(ranks(values, ord, { dense: true })).toEqual(rows.map((row) => row.dense));
  }
  expect(() => ranks([1], number, { dense: "yes" })).toThrow("ranks: dense must be true or false");
});

test('codePoint is the order of COLLATE "C"', async () => {
  const unit = fc.constantFrom(..."aZé \ud7ff\ue000ｚ\uffff\u{10000}😀\u{10ffff}");
  for (const size of [10, 500]) {
    const texts = fc.sample(fc.string({ unit, maxLength: 4 }), {
      seed: SEED + size,
      numRuns: size,
    });
    const sql = 'select t from json_array_elements_text($1::text::json) t order by t collate "C"';
    const { rows } = await db.query(sql, [JSON.stringify(texts)]);
    expect(sort(texts, codePoint)).toEqual(rows.map((row) => row.t));
  }
});

test("sortBy, minBy and maxBy agree with ORDER BY ... NULLS LAST, MIN and MAX", async () => {
  const row = fc.record({
    n: fc.option(fc.nat(5)),
    t: fc.option(fc.constantFrom("", "B", "a", "é")),
  });
  for (const some of fc.sample(fc.array(row, { maxLength: 60 }), { seed: SEED, numRuns: 60 })) {
    const rows = some.map((each, id) => ({ ...each, id }));
    const select = async (what, rest = "") =>
      (
        await db.query(
          `select ${what} from json_to_recordset($1::text::json) as r(n int, t text collate "C", id int) ${rest}`,
          [JSON.stringify(rows)],
        )
      ).rows;
    expect(sortBy(rows, "-n", "t")).toEqual(
      await select("*", "order by n desc nulls last, t nulls last, id"),
    );
    expect([{ min: minBy(rows, "n")?.n ?? null, max: maxBy(rows, "t")?.t ?? null }]).toEqual(
      await select("min(n), max(t)"),
    );
  }
});
