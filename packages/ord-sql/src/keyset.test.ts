import * as O from "@x/ord";
import { expect, test } from "vitest";
import { keyset } from "./index.js";

const { number, struct } = O;
const order = struct({ score: O.nullsLast(number), name: O.reverse(O.codePoint), id: O.bigint });
const pages = keyset(order, { dialect: "postgres", unique: "id" });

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
  [{ last: "20" }, "convert text with Number"],
  [{ first: 1, cursor: "x" }, 'unknown argument ("cursor"); pass it as after or before'],
  [{ last: -1 }, "last must be a whole number from 0 up"],
])("the arguments %j are a RangeError", (given, message) => {
  const run = () => pages.page({ sql: "select 1" }, given);
  expect(run).toThrow(RangeError);
  expect(run).toThrow(message);
});

test("other arguments are let by", () => {
  expect(pages.page({ sql: "select 1" }, { first: 1, team: "red" }).params).toEqual([]);
});

test.each(["values", "parameters", "bindings"])(
  "parameters given as %s are not dropped",
  (name) => {
    const query = { sql: "select * from players where team = $1", [name]: [7] };
    expect(() => pages.page(query, { first: 1 })).toThrow(`("${name}"); pass them as params`);
    expect(pages.page({ ...query, params: [7] }, { first: 1 }).params).toEqual([7]);
  },
);
