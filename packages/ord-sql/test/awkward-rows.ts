// A table with a column of each type, and random orders on it.
import { SEED } from "@x/internal/testing";
import * as O from "@x/ord";
import { exactInstant, instant, timeOfDay } from "@x/ord-date";
import { decimalLike } from "@x/ord-decimal";
import fc from "fast-check";
import { insert } from "./engines.js";

const TEXTS = ["", " ", "a", "a ", "A", "it's", "b\\", "?", "$1", "é", "ｚ", "😀"];
const LEVELS = ["low", "it's", "b\\", "Low", "low "];
const MOMENTS = ["09:00:00.123100", "09:00:00.123200", "09:00:00.124000", "09:00:01.000000"].map(
  (time) => `2025-01-01T${time}Z`,
);
const wall = (text) => text.replace("T", " ").replace("Z", "");

/** For each column: its orders, its type and values in each dialect, and how a value is sent. */
const COLUMNS = {
  amount: {
    ords: [O.number],
    types: ["float8", "real", "double"],
    values: [0, 0.3, 0.1 + 0.2, -1.5, 1e300, 5e-300, 7],
    postgres: [NaN, Infinity, -Infinity],
    sqlite: [Infinity],
  },
  single: {
    ords: [O.number],
    types: ["float4", "real", "float"],
    values: [0.1, 0.10000001, 16777216, -3].map(Math.fround),
  },
  big: {
    ords: [O.bigint],
    types: ["int8", "integer", "bigint"],
    values: [2n ** 53n + 1n, 2n ** 53n + 2n, 2n ** 53n, -(2n ** 63n), 0n],
    send: String,
  },
  flag: { ords: [O.boolean], types: ["boolean", "integer", "boolean"], values: [true, false] },
  price: {
    ords: [decimalLike],
    types: ["numeric", "numeric", "decimal(40, 20)"],
    values: ["0.1", "9", "10", "-2.50"],
    postgres: ["0.10000000000000000001", "0.10"],
    mysql: ["0.10000000000000000001"],
  },
  moment: {
    ords: [exactInstant],
    types: ["timestamptz", "text", "datetime(6)"],
    values: MOMENTS,
    postgres: ["infinity", "-infinity", "0044-03-15T12:00:00Z BC"],
    sendToMysql: wall,
  },
  created: {
    ords: [O.date, instant],
    types: ["timestamptz(3)", "text", "datetime(3)"],
    values: [0, 1, 1e12].map((time) => new Date(time)),
    send: (date) => date.toISOString(),
    sendToMysql: wall,
  },
  name: {
    ords: [O.codePoint],
    types: ["text", "text collate nocase", "varchar(20)"],
    values: TEXTS,
  },
  opens: {
    ords: [timeOfDay],
    types: ["time", "text", "time(6)"],
    values: ["00:00:00", "09:30:00", "09:30:00.000001", "24:00:00"],
  },
  digest: {
    ords: [O.bytes],
    types: ["bytea", "blob", "varbinary(9)"],
    values: [[], [0], [0, 0], [0x31], [0x80], [0xff, 1]].map((list) => Buffer.from(list)),
  },
  level: {
    ords: [O.explicit(LEVELS), O.explicit([["b\\", "low"], "it's"], { unknown: "first" })],
    types: ["text", "text", "varchar(20)"],
    values: LEVELS,
  },
  size: {
    ords: [O.explicit([3, 1], { unknown: "last" })],
    types: ["int4", "integer", "int"],
    values: [1, 2, 3, 4],
  },
};
const DIALECTS = ["postgres", "sqlite", "mysql"];

/** Each column comes twice: as it is, and with nulls under a name that ends in "0". */
const FIELDS = Object.keys(COLUMNS).flatMap((name) => [name, `${name}0`]);
const columnOf = (field) => COLUMNS[field.replace("0", "")];

/**
 * Creates the tables `things` and `teams`, and returns the rows of the first as they are in memory.
 */
export async function createThings(engine, count) {
  const { dialect } = engine;
  const types = FIELDS.map(
    (field) => `${field} ${columnOf(field).types[DIALECTS.indexOf(dialect)]}`,
  );
  await engine.query(
    `create table things (id integer primary key, team integer, ${types.join(", ")})`,
  );
  await engine.query("create table teams (id integer primary key, name varchar(20))");
  for (const id of [0, 1]) await insert(engine, "teams", [id, `team ${id}`]);

  const valuesOf = (field) => {
    const { values, [dialect]: more = [] } = columnOf(field);
    return fc.constantFrom(...values, ...more, ...(field.endsWith("0") ? [null, null] : []));
  };
  const drawn = fc.record(Object.fromEntries(FIELDS.map((field) => [field, valuesOf(field)])));
  const rows = fc
    .sample(drawn, { seed: SEED, numRuns: count, unbiased: true })
    .map((row, id) => ({ id, team: id % 3, ...row }));
  const sent = (field, value) => {
    const { send = (same) => same, sendToMysql = (same) => same } = columnOf(field);
    return value === null ? null : dialect === "mysql" ? sendToMysql(send(value)) : send(value);
  };
  for (const row of rows)
    await insert(engine, "things", [
      row.id,
      row.team,
      ...FIELDS.map((field) => sent(field, row[field])),
    ]);
  return rows;
}

export const THING_COLUMNS = ["id", "team", ...FIELDS];

const either = (...wraps) => fc.constantFrom(...wraps);
const same = (ord) => ord;
const keys = either(...FIELDS).chain((field) =>
  fc
    .tuple(
      either(...columnOf(field).ords),
      either(same, O.reverse),
      field.endsWith("0") ? either(O.nullsFirst, O.nullsLast) : either(same),
      either(same, O.reverse),
    )
    .map(([ord, inner, nulls, outer]) => outer(O.struct({ [field]: nulls(inner(ord)) }))),
);

export const orders = fc
  .tuple(fc.array(keys, { maxLength: 3 }), either(same, O.reverse))
  .map(([some, turn]) => O.lexicographic(...some, turn(O.struct({ id: O.number }))));
