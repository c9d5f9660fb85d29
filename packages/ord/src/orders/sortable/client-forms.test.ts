import { expect, test } from "vitest";
import { number, sort, sortable } from "../../index.js";

const columns = sortable({ price: number, "maker.rank": number, "a.b_c": number, "a_b.c": number });
const rows = [
  { price: 1, maker: { rank: 1 } },
  { price: 2, maker: { rank: 2 } },
];
const antDesign = (field, order, multiple) => ({ field, order, column: { sorter: { multiple } } });

test.each([
  [[{ id: "maker_rank", desc: true }]],
  ["maker/rank desc"],
  [{ id: "price", desc: "true" }],
  [[antDesign("price", "ascend", 1), antDesign(["maker", "rank"], "descend", 2)]],
  [
    [
      { colId: "price", sort: "asc", sortIndex: "10" },
      { colId: "maker.rank", sort: "desc", sortIndex: "9" },
    ],
  ],
])("%j sorts in descending order", (request) => {
  expect(sort(rows, columns.parse(request))).toEqual(rows.toReversed());
});

test.each(["a_b_c", { colId: "price", sort: "asc", sortIndex: "first" }])(
  "%j is a client error with a code",
  (request) => {
    expect(() => columns.parse(request)).toThrow(
      expect.objectContaining({ statusCode: 400, code: "INVALID_SORT" }),
    );
  },
);

test.each([
  [
    "Angular Material",
    { active: "price", direction: "asc" },
    { direction: "desc" },
    [{ direction: "" }],
  ],
  [
    "Vuetify",
    { key: "price", order: "asc" },
    { order: "desc" },
    [{ order: false }, { order: undefined }],
  ],
  [
    "PrimeReact",
    { field: "price", order: 1 },
    { order: -1 },
    [{ order: 0 }, { order: null }, { field: null, order: null }],
  ],
  [
    "PrimeReact in a query string",
    { field: "price", order: "1" },
    { order: "-1" },
    [{ order: "0" }],
  ],
  [
    "Element Plus",
    { column: { property: "price" }, prop: "price", order: "ascending" },
    { order: "descending" },
    [{ order: null }, { column: null, prop: null, order: null }],
  ],
])("the states of %s are read", (_, ascending, descending, unsorted) => {
  const sorted = (change, list) => sort(list, columns.parse([{ ...ascending, ...change }]));
  expect(sorted({}, rows.toReversed())).toEqual(rows);
  expect(sorted(descending, rows)).toEqual(rows.toReversed());
  for (const change of unsorted)
    expect(sorted(change, rows.toReversed())).toEqual(rows.toReversed());
});
