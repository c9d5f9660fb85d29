import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as O from "../../index.js";

const { nullsLast, number, sort, sortable, string } = O;

const fields = {
  price: nullsLast(number),
  name: string,
  "maker.country": O.nullsFirst(string),
  id: number,
};
const { by, parse } = sortable(fields, { tiebreak: "id" });
const rows = [
  { id: 4, price: 5, name: "b", maker: { country: "FR" } },
  { id: 3, price: null, name: "a", maker: { country: "DE" } },
  { id: 2, price: 9, name: "b" },
  { id: 1, price: 5, name: "c", maker: null },
];
const idsBy = (ord) =>
  sort(rows, ord)
    .map((row) => row.id)
    .join("");

test.each([
  [["price"], "1423"],
  [["-price"], "2143"],
  [["-price", "name"], "2413"],
  [["price", "-id"], "4123"],
  [["maker.country"], "1234"],
  [["-maker.country"], "1243"],
  [[], "1234"],
])("by %j", (names, ids) => expect(idsBy(by(...names))).toBe(ids));

test.each(
  [
    "-price,name",
    " -price , +name,",
    "-price, name",
    "price desc, name ASC",
    "price  DESC,name",
    "price:desc,name:asc",
    "price : Desc,,name",
    ["-price", "name"],
    ["price:desc,name", ""],
    [
      { id: "price", desc: true },
      { id: "name", desc: false },
    ],
  ].map((request) => [request]),
)("%j is price descending, then name", (request) => {
  expect(idsBy(parse(request))).toBe("2413");
});

test.each([[undefined], [null], [""], [" , "], [[]]])("%j leaves the tiebreak", (request) => {
  expect(idsBy(parse(request))).toBe("1234");
});

test.each([
  ...["cost", "__proto__", "constructor", "maker", "maker.", "Price", "--price", "-", "desc"].map(
    (name) => [name, /^sortable: unknown field \(.*\); use price, name, maker\.country, id$/],
  ),
  ["cost desc", 'unknown field ("cost")'],
  ["price,-price", /named twice \("price"\).* price, name, maker\.country, id$/],
  ["price down", "unknown direction"],
  ["price name", "unknown direction"],
  ["-price desc", "both a sign and a direction"],
  [{ price: "desc" }, "an unknown key and no direction"],
  [[{ id: "price", desc: "no" }], "expected text or { id, desc }"],
  [[["price"]], "expected text or { id, desc }"],
  [" ".repeat(2001), "longer than 2000 characters"],
  [Array(1e7), "longer than 2000 characters"],
])("a bad request is a RangeError that names the cause (%#)", (request, message) => {
  expect(() => parse(request)).toThrow(RangeError);
  expect(() => parse(request)).toThrow(message);
});

test("any request returns an order or throws a short RangeError", () => {
  const unit = fc.constantFrom(...Object.keys(fields), ..."-+, :.\t\0é", "desc", "ASC", "toString");
  const requests = fc.oneof(
    fc.string({ unit }),
    fc.string({ unit, maxLength: 900, size: "max" }),
    fc.anything(),
  );
  const property = fc.property(requests, (request) => {
    try {
      return idsBy(parse(request)).length === 4;
    } catch (error) {
      return error instanceof RangeError && /^sortable: [^\n]{10,500}$/.test(error.message);
    }
  });
  fc.assert(property, seeded(5000));
});

test.each(["IMDB Rating", "a, b", "No.", "-x", "sort desc"])("a column may be named %j", (name) => {
  const table = sortable({ [name]: nullsLast(number) });
  const values = (request) =>
    sort(
      [1, null, 2].map((n) => ({ [name]: n })),
      table.parse(request),
    ).map((row) => row[name]);
  expect([values(name), values(`-${name}`)]).toEqual([
    [1, 2, null],
    [2, 1, null],
  ]);
});

test.each([
  ["blanks", O.blanksLast(number), [1, NaN, 2], [2, 1, NaN]],
  ["deep", O.deep, [1, null, 2], [null, 2, 1]],
  ["an order that descends already", nullsLast(O.reverse(number)), [2, null, 1], [1, 2, null]],
  [
    "two depths",
    O.nullsFirst(O.tuple(nullsLast(number))),
    [[null], [1], null, [2]],
    [null, [2], [1], [null]],
  ],
])("a minus keeps the null placement under %s", (_, ord, values, expected) => {
  const sorted = sort(
    values.map((value) => ({ value })),
    sortable({ value: ord }).by("-value"),
  );
  expect(sorted.map((row) => row.value)).toEqual(expected);
});

test("errors name the field", () => {
  const strict = sortable({ "maker.country": string }).by("maker.country");
  expect(() => sort(rows, strict)).toThrow(/use nullsLast or nullsFirst; at \[2]\.maker\.country$/);
  expect(() => sort([{ maker: "Acme" }], by("maker.country"))).toThrow(
    /expected objects.*at \[0]\.maker$/,
  );
  expect(() => sortable({ a: number }, { tiebreak: "id" })).toThrow(
    'the tiebreak is not one of the fields ("id")',
  );
  expect(() => sortable({ a: (x, y) => x - y })).toThrow('the field "a": expected an order');
  expect(() => sortable({}).parse("a")).toThrow('unknown field ("a"); no fields are listed');
});
