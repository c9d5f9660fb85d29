import * as O from "@x/ord";
import { calendar, duration, temporal } from "@x/ord-date";
import { rounded } from "@x/ord-decimal";
import { expect, test } from "vitest";
import { keyset, orderBy } from "../index.js";

const { number, struct } = O;
const order = struct({ score: O.nullsLast(number), name: O.reverse(O.codePoint), id: O.bigint });

test.each([
  ["postgres", '"score" NULLS LAST, CAST("name" AS text) COLLATE "C" DESC, "key"'],
  ["sqlite", '("score" IS NULL), "score", "name" COLLATE BINARY DESC, "key"'],
  [
    "mysql",
    "(`score` IS NULL), `score`, CAST(CONVERT(`name` USING utf8mb4) AS BINARY) DESC, `key`",
  ],
])("the order in %s", (dialect, expected) => {
  expect(orderBy(order, { dialect, columns: { id: "key" } })).toBe(expected);
});

test("a nested field is named by its path", () => {
  const nested = O.reverse(struct({ maker: struct({ size: O.nullsFirst(number), id: number }) }));
  expect(orderBy(nested, { dialect: "postgres", columns: { "maker.id": "maker_id" } })).toBe(
    '"maker.size" DESC NULLS LAST, "maker_id" DESC',
  );
});

test.each([
  ["contramap", O.contramap(number, (row) => row.n)],
  ["by", O.by((row) => row.n)],
  ["fromCompare", O.fromCompare((a, b) => a - b)],
  ["a third-party order", new Intl.Collator("en")],
  ["a third-party order", temporal],
  ["a function", duration],
  ["tuple", O.tuple(number)],
  ["array", O.array(number)],
  ["record", O.record(number)],
  ["tagged", O.tagged("kind", {})],
  ["withInfinity", O.withInfinity(number)],
  ["lazy", O.lazy(() => number)],
  ["deep", O.deep],
  ["blanksLast", O.blanksLast(number)],
  ["rounded", rounded(2)],
  ["calendar", calendar("UTC").by("day")],
  ["string without a collation", O.string],
  ["natural without a collation", O.natural],
  ["collated without a collation", O.collated("en")],
  ["explicit with NaN", O.explicit([NaN])],
  ["a struct that may be missing", O.nullsLast(struct({ n: number }))],
])("%s throws an error that names the cause, its field and a fix", (part, ord) => {
  const whole = struct({ price: ord, id: number });
  for (const use of [orderBy, keyset]) {
    const run = () => use(whole, { dialect: "sqlite", unique: "id" });
    expect(run).toThrow(TypeError);
    expect(run).toThrow(
      new RegExp(`^${use.name}: SQL cannot order by .*${part}.* \\(in "price"\\); \\w`),
    );
  }
});

test("a column's own SQL is written as it is", () => {
  const columns = { score: { sql: "p.won - p.lost" }, name: { sql: "p.name" } };
  expect(orderBy(order, { dialect: "sqlite", columns })).toBe(
    '((p.won - p.lost) IS NULL), (p.won - p.lost), p.name COLLATE BINARY DESC, "id"',
  );
});
