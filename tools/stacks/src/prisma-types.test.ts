// Every column type of Prisma, under every order that could fit it. Each walk is correct, or ends in
// one of our errors. The guide's table of types is checked against the outcomes.
import { readFileSync } from "node:fs";
import * as O from "@x/ord";
import { instant, timeOfDay } from "@x/ord-date";
import { decimalLike } from "@x/ord-decimal";
import { keyset } from "@x/ord-sql";
import { page } from "@x/ord-sql/prisma";
import { describe, expect, test } from "vitest";
import { walk } from "../../../packages/ord-sql/test/walk.js";
import { COLUMN_TYPES } from "../prisma/column-types.js";
import { openPrisma, PROVIDERS } from "./prisma-clients.js";

const LISTS = {
  declared: ["low", "mid", "high"],
  rotated: ["high", "low", "mid"],
  reversed: ["high", "mid", "low"],
};
const ENUM_ORDERS = Object.entries(LISTS).map(([name, list]) => [name, O.explicit(list)]);
const ORDERS = {
  String: { string: O.string },
  Boolean: { boolean: O.boolean },
  Int: { number: O.number },
  BigInt: { bigint: O.bigint },
  Float: { number: O.number },
  Decimal: { decimalLike },
  DateTime: { date: O.date, instant },
  Json: { string: O.string, number: O.number },
  Bytes: { bytes: O.bytes },
  Level: { ...Object.fromEntries(ENUM_ORDERS), string: O.string },
};

const guide = readFileSync("../../apps/docs/guide/ord-sql.md", "utf8");

describe.each([
  ["PostgreSQL", "postgres"],
  ["MariaDB", "mysql"],
  ["SQLite", "sqlite"],
])("on %s", async (database, dialect) => {
  const { prisma, connect, run } = await openPrisma(dialect);
  if (dialect === "postgres") await run("create extension citext");
  const zones = [prisma, ...(dialect === "sqlite" ? [] : [connect({ hasDst: true })])];
  const throwing = zones.map(() => []);

  /** Returns whether every walk is correct. Any other outcome than that or our error fails. */
  async function isCorrect(model, table, ord, list) {
    const outcomes = [];
    const pagesOf = () =>
      keyset(O.struct({ v: O.nullsLast(ord), id: O.reverse(O.number) }), {
        dialect,
        unique: "id",
        columns: { v: { collation: "column" } },
      });
    const value = list
      ? `case v ${list.map((label, i) => `when '${label}' then ${i}`).join(" ")} end`
      : "v";
    for (const size of [1, 2, 3]) {
      for (const isBackwards of [false, true]) {
        const found = await walk(
          (args) => page(model, {}, pagesOf(), args),
          size,
          isBackwards,
        ).catch((error) => error);
        outcomes.push(!(found instanceof Error));
        if (found instanceof Error) {
          expect(`${found.code} ${found.message}`).toMatch(
            /^(UNSUPPORTED_\w+|INCONSISTENT_PAGE) (page|read): .*"v".*; \w/s,
          );
          continue;
        }
        const expected = await prisma.$queryRawUnsafe(
          `select id from ${table} order by v is null, ${value}, id desc`,
        );
        expect(
          found.map(({ id }) => id),
          `pages of ${size}, backwards: ${isBackwards}`,
        ).toEqual(expected.map(({ id }) => Number(id)));
      }
    }
    return outcomes.every(Boolean);
  }

  test.each(COLUMN_TYPES[PROVIDERS[dialect]].map((entry, i) => [...entry, i]))(
    "%s",
    async (type, sqlType, values, i) => {
      const table = dialect === "mysql" ? `Column${i}` : `"Column${i}"`;
      await run(`create table ${table} (id integer primary key, v ${sqlType})`);
      const rows = [null, ...values, ...values.toReversed(), null].map(
        (value, id) => `(${id}, ${value})`,
      );
      await prisma.$executeRawUnsafe(`insert into ${table} values ${rows}`);

      const [scalar] = type.split(" ");
      const orders = { ...ORDERS[scalar], ...(/@db.Time(tz)?\(/.test(type) && { timeOfDay }) };
      for (const [zone, client] of zones.entries()) {
        const correct = [];
        for (const [name, ord] of Object.entries(orders)) {
          if (await isCorrect(client[`column${i}`], table, ord, LISTS[name])) correct.push(name);
        }
        const isSupported =
          scalar === "Level"
            ? correct.includes("declared")
            : correct.length === Object.keys(orders).length;
        if (!isSupported)
          throwing[zone].push(
            scalar === "Level"
              ? "enum"
              : scalar === "Bytes" || scalar === "Json"
                ? scalar
                : type.replace(/.*@db\./, ""),
          );
      }
    },
    120_000,
  );

  test.each(["1.2345678901234567e300", "1.7976931348623157e308"])(
    "the double %s, which Prisma sends with 16 digits, is correct or throws",
    async (huge) => {
      const i = COLUMN_TYPES[PROVIDERS[dialect]].findIndex(([type]) => type.startsWith("Float"));
      const table = dialect === "mysql" ? `Column${i}` : `"Column${i}"`;
      await run(`update ${table} set v = ${huge} where id in (1, 2)`);
      await isCorrect(prisma[`column${i}`], table, O.number);
    },
  );

  test("the guide lists exactly the types that throw", () => {
    const [inUtc, withDst = []] = throwing.map((names) => [...new Set(names)]);
    const cells = guide.match(new RegExp(`^\\| ${database} +\\|(.*)\\|(.*)\\|$`, "m")).slice(1);
    const listed = cells.map((cell) =>
      Array.from(cell.matchAll(/`(.*?)`/g), ([, name]) => name).join(),
    );
    expect([inUtc.join(), withDst.filter((name) => !inUtc.includes(name)).join()].join(" | ")).toBe(
      listed.join(" | "),
    );
  });
});
