import * as O from "@x/ord";
import { calendar, duration, temporal } from "@x/ord-date";
import { rounded } from "@x/ord-decimal";
import { expect, test } from "vitest";
import { keyset, orderBy } from "./index.js";

const { number, struct } = O;
const order = struct({ score: O.nullsLast(number), name: O.reverse(O.codePoint), id: O.bigint });

test.each([
  ["postgres", '"score", "name" COLLATE "C" DESC, "key"'],
  ["sqlite", '("score" IS NULL), "score", "name" COLLATE BINARY DESC, "key"'],
  [
    "mysql",
    "(`score` IS NULL), `score`, CAST(CONVERT(`name` USING utf8mb4) AS BINARY) DESC, `key`",
  ],
])("the order in %s", (dialect, expected) => {
  expect(orderBy(order, { dialect, columns: { id: "key" } })).toBe(expected);
});

test("a nested field goes by its path", () => {
  const nested = O.reverse(struct({ maker: struct({ size: O.nullsFirst(number), id: number }) }));
  expect(orderBy(nested, { dialect: "postgres", columns: { "maker.id": "maker_id" } })).toBe(
    '"maker.size" DESC NULLS LAST, "maker_id" DESC',
  );
});

test.each([
  ["contramap", O.contramap(number, (row) => row.n)],
  ["by", O.by((row) => row.n)],
  ["fromCompare", O.fromCompare((a, b) => a - b)],
  ["an order from elsewhere", new Intl.Collator("en")],
  ["an order from elsewhere", temporal],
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
])("%s is refused by name, with its field and a remedy", (part, ord) => {
  const whole = struct({ price: ord, id: number });
  for (const use of [orderBy, keyset]) {
    const run = () => use(whole, { dialect: "sqlite", unique: "id" });
    expect(run).toThrow(TypeError);
    expect(run).toThrow(
      new RegExp(`^${use.name}: SQL cannot order by .*${part}.* \\(in "price"\\); \\w`),
    );
  }
});

test.each([
  [number, {}, "a value that has no name"],
  [{ compare: () => 0 }, {}, "an order from elsewhere"],
  [O.lexicographic(), {}, "the order has no fields"],
  [order, { dialect: "oracle" }, 'unknown dialect ("oracle")'],
  [order, { unique: "email" }, 'does not tell rows apart by the unique field ("email")'],
  [order, { unique: undefined }, "unique must name a field"],
  [order, { columns: { id: "" } }, "expected a name"],
  [order, { columns: { id: { colation: "C" } } }, "unknown option"],
  [order, { columns: { id: { collation: "C" } } }, "a collation on bigint"],
  [struct({ id: O.explicit([[1, 2]]) }), {}, "does not tell rows apart"],
])("a bad order or option is refused (%#)", (ord, options, message) => {
  expect(() => keyset(ord, { dialect: "postgres", unique: "id", ...options })).toThrow(message);
});

test.each([
  [{}, "name no page (none)"],
  [{ first: 1, last: 1 }, "name no page (first, last)"],
  [{ first: 1, before: "x" }, "name no page (first, before)"],
  ...[-1, 1.5, NaN, Infinity, "20"].map((first) => [
    { first },
    "first must be a whole number from 0 up",
  ]),
  [{ last: -1 }, "last must be a whole number from 0 up"],
])("the arguments %j are a RangeError", (given, message) => {
  const run = () =>
    keyset(order, { dialect: "postgres", unique: "id" }).page({ sql: "select 1" }, given);
  expect(run).toThrow(RangeError);
  expect(run).toThrow(message);
});
