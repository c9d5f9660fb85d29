// A Prisma model over an array, for quick tests. The server tests run the real client.
import { contramap, deep, lexicographic, nullsFirst, nullsLast, reverse, sort } from "@x/ord";

/** A time is stored as microseconds, under the field `at`. */
const stored = (value) => (value instanceof Date ? value.getTime() * 1000 : value);
const returned = (row) => ("at" in row ? { ...row, at: new Date(Math.floor(row.at / 1000)) } : row);

const OPERATORS = {
  equals: (a, b) => a === stored(b),
  gt: (a, b) => a > stored(b),
  gte: (a, b) => a >= stored(b),
  lt: (a, b) => a < stored(b),
  in: (a, list) => list.includes(a),
};

/** As in Prisma, an empty `OR` matches no row at the top level, and is ignored below it. */
function matches(row, where, isTop = false) {
  return Object.entries(where).every(([name, test]) => {
    if (name === "AND") return [test].flat().every((inner) => matches(row, inner));
    if (name === "NOT") return [test].flat().every((inner) => !matches(row, inner));
    if (name === "OR") return test.length > 0 ? test.some((inner) => matches(row, inner)) : !isTop;
    if (test === null || typeof test !== "object") return row[name] === test;
    return (
      row[name] !== null &&
      Object.entries(test).every(([operator, value]) => OPERATORS[operator](row[name], value))
    );
  });
}

function orderOf(item) {
  const [[name, option]] = Object.entries(item);
  const { sort: direction = option, nulls = direction === "asc" ? "last" : "first" } = option;
  const placeNulls = nulls === "last" ? nullsLast : nullsFirst;
  return contramap(placeNulls(direction === "asc" ? deep : reverse(deep)), (row) => row[name]);
}

/** `calls` holds the arguments of each `findMany`, and the number of rows that it returned. */
export function modelOf(schema, rows) {
  const calls = [];
  async function findMany(args) {
    const { where = {}, orderBy = [], skip = 0, take = Infinity } = args;
    const found = sort(
      rows.filter((row) => matches(row, where, true)),
      lexicographic(...orderBy.map(orderOf)),
    ).slice(skip, skip + take);
    calls.push({ ...args, count: found.length });
    return found.map(returned);
  }
  return { $name: "Post", $parent: { _engineConfig: { inlineSchema: schema } }, findMany, calls };
}
