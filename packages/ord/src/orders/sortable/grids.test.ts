import { describe, expect, test } from "vitest";
import { by, contramap, nullsLast, number, sort, sortable, string } from "../../index.js";

const rows = [
  { id: 1, price: 5, maker: { name: "b" }, tags: ["x"] },
  { id: 2, price: 9, maker: { name: "b" }, tags: null },
  { id: 3, price: 1, maker: { name: "a" }, tags: ["x", "y"] },
];
const table = sortable(
  { id: number, price: number, "maker.name": string },
  { tiebreak: "id", computed: { tagCount: by((row) => row.tags?.length) } },
);
const idsBy = (state) => sort(rows, table.parse(state)).map((row) => row.id);
const overTheWire = (state) => JSON.parse(JSON.stringify(state ?? null));

const column = (colId, sort, sortIndex) => ({ colId, width: 200, hide: false, sort, sortIndex });
const antColumn = { title: "Price", dataIndex: "price", sorter: true };

describe.each([
  ["as it is", (state) => state],
  ["after JSON", overTheWire],
])("a grid's state, %s", (_, sent) => {
  test.each([
    ["TanStack Table", [{ id: "price", desc: true }], [2, 1, 3]],
    ["TanStack Table, with no desc", [{ id: "price" }], [3, 1, 2]],
    ["an id with a direction", [{ id: "price", direction: "desc" }], [2, 1, 3]],
    ["AG Grid's sort model", [{ colId: "price", sort: "desc", type: "default" }], [2, 1, 3]],
    [
      "AG Grid's column state",
      [column("actions", null, null), column("price", "desc", 1), column("maker.name", "asc", 0)],
      [3, 2, 1],
    ],
    ["MUI X", [{ field: "price", sort: "asc" }], [3, 1, 2]],
    [
      "MUI X, unsorted",
      [
        { field: "price", sort: null },
        { field: "id", sort: undefined },
      ],
      [1, 2, 3],
    ],
    ["Ant Design", { column: antColumn, order: "descend", field: "price" }, [2, 1, 3]],
    ["Ant Design, nested", [{ column: {}, order: "ascend", field: ["maker", "name"] }], [3, 1, 2]],
    ["Ant Design, by key", { column: {}, order: "ascend", columnKey: "tagCount" }, [2, 1, 3]],
    [
      "Ant Design, cleared",
      { column: undefined, order: undefined, field: "price", columnKey: "price" },
      [1, 2, 3],
    ],
    ["Ant Design, never sorted", {}, [1, 2, 3]],
    ["React Aria", { column: "price", direction: "descending" }, [2, 1, 3]],
    ["React Aria, unsorted", undefined, [1, 2, 3]],
  ])("%s", (_, state, ids) => {
    expect(idsBy(sent(state))).toEqual(ids);
  });
});

test.each([
  [{ id: "price", dir: "desc" }, 'an unknown key and no direction ("dir")'],
  [{ field: "price", sort: -1 }, "unknown direction"],
  [{ field: "price", order: "down" }, 'unknown direction ("down")'],
  [{ id: "price", desc: false, direction: "desc" }, "two directions"],
  [{ colId: "price", sort: "asc", type: "absolute" }, "absolute value"],
  [{ property: "price", order: "ascending" }, "expected text or"],
  ["pirce", "unknown field"],
])("%j is a client error", (state, problem) => {
  const message = expect.stringContaining(problem);
  expect(() => table.parse([state])).toThrow(
    expect.objectContaining({ name: "RangeError", statusCode: 400, message }),
  );
});

test("a name that the program itself misspells is not a client error", () => {
  expect(() => table.by("pirce")).toThrow(expect.not.objectContaining({ statusCode: 400 }));
});

test("a computed column descends with its missing values where they were", () => {
  const computed = { tagCount: contramap(nullsLast(number), (row) => row.tags?.length) };
  expect(sort(rows, sortable({}, { computed }).by("-tagCount")).map((row) => row.id)).toEqual([
    3, 1, 2,
  ]);
  expect(() => sortable({ tagCount: number }, { computed })).toThrow("has a field's name");
});

test("a computed column that is a bare function throws, and recommends contramap", () => {
  expect(() => sortable({}, { computed: { size: (row) => row.size } })).toThrow(
    'the computed column "size" is a function; pass contramap',
  );
});

test("a computed column may be a class that has a static compare", () => {
  class Newest {
    static compare = (a, b) => b.id - a.id;
  }
  const order = sortable({}, { computed: { newest: Newest } }).by("newest");
  expect(sort([{ id: 1 }, { id: 2 }], order)).toEqual([{ id: 2 }, { id: 1 }]);
});
