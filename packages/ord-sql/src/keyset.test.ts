import * as O from "@x/ord";
import { expect, test } from "vitest";
import { keyset } from "./index.js";

const { number, struct } = O;
const order = struct({ score: O.nullsLast(number), name: O.reverse(O.codePoint), id: O.bigint });
const pages = keyset(order, { dialect: "postgres", unique: "id" });

test.each([
  [number, {}, "a value that has no name"],
  [{ compare: () => 0 }, {}, "a third-party order"],
  [O.lexicographic(), {}, "the order has no fields"],
  [order, { dialect: "oracle" }, 'unknown dialect ("oracle")'],
  [order, { unique: "email" }, 'does not distinguish rows by the unique field ("email")'],
  [order, { unique: undefined }, "unique must name a field"],
  [order, { columns: { id: "" } }, "expected a name"],
  [order, { columns: { id: { colation: "C" } } }, "unknown option"],
  [order, { columns: { id: { collation: "C" } } }, "a collation on bigint"],
  [struct({ id: O.explicit([[1, 2]]) }), {}, "does not distinguish rows"],
])("a bad order or option is rejected (%#)", (ord, options, message) => {
  expect(() => keyset(ord, { dialect: "postgres", unique: "id", ...options })).toThrow(message);
});

test.each([
  [{}, "invalid combination of page arguments (none)"],
  [{ first: 1, last: 1 }, "invalid combination of page arguments (first, last)"],
  [{ first: 1, before: "x" }, "invalid combination of page arguments (first, before)"],
  ...[-1, 1.5, NaN, Infinity, "20"].map((first) => [
    { first },
    "first must be a non-negative integer",
  ]),
  [{ last: "20" }, "convert text with Number"],
  [{ first: 1, cursor: "x" }, 'unknown argument ("cursor"); pass it as after or before'],
  [{ last: -1 }, "last must be a non-negative integer"],
])("the arguments %j are a RangeError", (given, message) => {
  const run = () => pages.page({ sql: "select 1" }, given);
  expect(run).toThrow(RangeError);
  expect(run).toThrow(message);
});

test("other arguments are ignored", () => {
  expect(pages.page({ sql: "select 1" }, { first: 1, team: "red" }).params).toEqual([]);
});

test.each(["values", "parameters", "bindings"])(
  "parameters passed as %s are not silently dropped",
  (name) => {
    const query = { sql: "select * from players where team = $1", [name]: [7] };
    expect(() => pages.page(query, { first: 1 })).toThrow(`("${name}"); pass them as params`);
    expect(pages.page({ ...query, params: [7] }, { first: 1 }).params).toEqual([7]);
  },
);

const statusOf = (run) => {
  try {
    return run();
  } catch (error) {
    return [error.statusCode, error.message];
  }
};

test("an error has the status 400 if the client caused it, and none if not", () => {
  const small = keyset(order, { dialect: "postgres", unique: "id", maxSize: 50 });
  const ask = (given) => () => small.page({ sql: "select 1" }, given);
  expect(statusOf(ask({ last: 51 }))).toEqual([
    400,
    "page: last exceeds the maximum page size (51); ask for 50 at most",
  ]);
  for (const given of [{}, { first: -1 }, { first: 1, after: "x" }])
    expect(statusOf(ask(given))[0]).toBe(400);
  const row = { xcursor0: null, xcursor1: "25=a", xcursor2: "20=1" };
  for (const run of [
    ask(5),
    () => ask({ first: 50 })().read([row, row]),
    () => small.page(null, { first: 1 }),
  ]) {
    expect(statusOf(run)).toEqual([undefined, expect.any(String)]);
  }
  expect(() => keyset(order, { dialect: "postgres", unique: "id", maxSize: "9" })).toThrow(
    "maxSize must be",
  );
});

test("a row that has the cursor's own keys is an error, and not an endless page", () => {
  const row = { xcursor0: "1700=1.50", xcursor1: "25=a", xcursor2: "20=1" };
  const after = pages.page({ sql: "" }, { first: 1 }).read([row]).pageInfo.endCursor;
  const { read } = pages.page({ sql: "" }, { first: 1, after });
  expect(() => read([{ ...row, xcursor0: "1700=1.5" }])).toThrow(
    "the cursor's own row was returned again",
  );
  expect(read([{ ...row, xcursor0: "1700=15" }]).nodes).toEqual([{}]);
});

test("tables whose names differ get indexes whose names do", () => {
  const tables = ["选手", "球队", "a-b", "a_b", "x".repeat(60), "x".repeat(61)];
  const names = tables.map((table) => pages.createIndex(table).split('"')[1]);
  expect(new Set(names).size).toBe(tables.length);
  expect(Math.max(...names.map((name) => name.length))).toBeLessThan(64);
});

test.each([
  [
    { name: "M" },
    "expected the order's leading fields (name); pass one or more of score, name, id",
  ],
  [{ score: 1, id: 2n }, "leading fields (score, id)"],
  [{}, "leading fields"],
  [{ score: "1" }, "expected numbers"],
])("cursorAt rejects %o", (leading, message) => {
  expect(() => pages.cursorAt(leading)).toThrow(message);
});

test("cursorAt names the field whose value is rejected", () => {
  expect(() => pages.cursorAt({ score: 1, name: 2 })).toThrow(/; at \.name$/);
});

test("fetch says so if the keys were not selected", async () => {
  await expect(pages.fetch({ first: 1 }, () => [{ id: 1n }])).rejects.toThrow(
    "add keys to the columns",
  );
});
