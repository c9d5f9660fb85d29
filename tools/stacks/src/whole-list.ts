// Pages one column under every order that a user might put on it.
import * as O from "@x/ord";
import { exactInstant, timeOfDay } from "@x/ord-date";
import { keyset } from "@x/ord-sql";
import { expect } from "vitest";
import { walk } from "../../../packages/ord-sql/test/walk.js";

const ORDERS = {
  number: [O.number],
  boolean: [O.boolean],
  instant: [exactInstant],
  timeOfDay: [timeOfDay],
  bytes: [O.bytes],
  codePoint: [O.codePoint],
  column: [O.string, { v: { collation: "column" } }],
};

let tables = 0;

/**
 * Stores each value twice, and a null. `values` are SQL, in the type's own ascending order.
 * `asText` is the SQL for a value as text, and `between` runs after each page.
 */
export async function columnOf({ dialect, query }, type, values, asText) {
  const table = `column${tables++}`;
  await query(`create table ${table} (id integer primary key, v ${type})`);
  const rows = [...values.keys(), ...[...values.keys()].reverse(), null].map((rank, id) => ({
    id,
    rank,
  }));
  await query(
    `insert into ${table} values ${rows.map(({ id, rank }) => `(${id}, ${values[rank] ?? "null"})`).join(", ")}`,
  );

  /** Every row once and in order, both ways: or else the error. */
  return async function pageBy(name, between) {
    const [ord, columns] = ORDERS[name];
    const pages = keyset(O.struct({ v: O.nullsLast(ord), id: O.reverse(O.number) }), {
      dialect,
      unique: "id",
      columns,
    });
    const fetchPage = async (given) => {
      const page = pages.page({ sql: `select * from ${table}` }, given);
      return page.read([...(await query(onlyKeys(page.sql), page.params))]);
    };
    let found;
    try {
      found = [await walk(fetchPage, 1, false, between), await walk(fetchPage, 1, true, between)];
    } catch (error) {
      return error;
    }
    const texts =
      name === "codePoint" && (await query(`select ${asText} as text from ${table} order by id`));
    const byValue = texts
      ? O.contramap(O.nullsLast(O.codePoint), ({ id }) => texts[id].text)
      : O.struct({ rank: O.nullsLast(O.number) });
    const wanted = O.sort(rows.toReversed(), byValue).map(({ id }) => id);
    expect(
      found.map((walked) => walked.map(({ id }) => id)),
      `${type} under ${name}`,
    ).toEqual([wanted, wanted]);
  };
}

/** A driver may be unable to return the value itself, as libSQL for a large integer. That is not our error. */
const onlyKeys = (sql) => sql.replace("SELECT xrows.*,", "SELECT xrows.id,");

/** The orders that are `fitting` must page, and each of the others must end in an error of ours. */
export async function expectOutcomes(pageBy, fitting, rejectedByServer = []) {
  const paged = [];
  for (const name of Object.keys(ORDERS).filter((name) => !rejectedByServer.includes(name))) {
    const error = await pageBy(name);
    if (error) expect(error.message, name).toMatch(/^(read|page): .*"v".*; \w/s);
    else paged.push(name);
  }
  expect(paged).toEqual(fitting.split(" ").filter(Boolean));
}

export const quoted = (...texts) => texts.map((text) => `'${text}'`);
