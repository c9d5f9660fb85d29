import * as O from "@x/ord";
import { keyset } from "@x/ord-sql";
import { afterAll, describe, expect, test } from "vitest";
import { walk } from "../../../packages/ord-sql/test/walk.js";
import { SQLITE_DRIVERS } from "./drivers.js";
import { columnOf, expectOutcomes, quoted } from "./whole-list.js";

const NUMBER = "number boolean instant";

/** Each storage class, the orders that fit it, and awkward values in ascending order. */
const CLASSES = [
  ["integer", NUMBER, ["-9223372036854775808", "9007199254740992", "9007199254740993"]],
  ["real", NUMBER, ["-9e999", "5e-324", "0.3", "0.1 + 0.2", "7.0", "9e999"]],
  ["numeric", NUMBER, ["0.5", "5", "10"]],
  ["text", "codePoint column", quoted("", "10", "5", "A", "a=", "ｚ", "😀")],
  [
    "text",
    "instant codePoint column",
    quoted("2025-01-01 09:00:00.000001", "2025-01-01 09:00:00.000002"),
  ],
  ["text", "timeOfDay codePoint column", quoted("09:30", "24:00")],
  ["text", "", ["'a' || char(0) || 'b'", "'a' || char(0) || 'c'"]],
  ["blob", "bytes column", ["x''", "x'00'", "x'0000'", "x'ff'"]],
  ["blob", "", ["5", "'2025-01-01'", "x'00'"]],
];

describe.each(SQLITE_DRIVERS)("%s", async (_, connect) => {
  const engine = { dialect: "sqlite", ...(await connect()) };
  afterAll(() => engine.close());

  test.each(CLASSES)("%s, under: %s", async (type, fitting, values) => {
    await expectOutcomes(await columnOf(engine, type, values, "v"), fitting);
  });

  test("seven keys that may be null make no compound too long", async () => {
    const names = [..."abcdefg"];
    const rows = Array.from({ length: 12 }, (_, id) => ({
      id,
      ...Object.fromEntries(names.map((name, k) => [name, (id >> (6 - k)) % 3 || null])),
    }));
    await engine.query(`create table wide (id, ${names})`);
    await engine.query(
      `insert into wide values ${rows.map((row) => `(${Object.values(row).map(String)})`)}`,
    );
    const ord = O.struct({
      ...Object.fromEntries(names.map((name) => [name, O.nullsLast(O.number)])),
      id: O.number,
    });
    const pages = keyset(ord, { dialect: "sqlite", unique: "id" });
    const fetchPage = async (given) => {
      const page = pages.page({ sql: "select * from wide" }, given);
      return page.read(await engine.query(page.sql, page.params));
    };
    for (const isBackwards of [false, true])
      expect(await walk(fetchPage, 1, isBackwards)).toEqual(O.sort(rows, ord));
  });
});
