import { SEED } from "@x/internal/testing";
import { codePoint, explicit, nullsLast, number, reverse, struct } from "@x/ord";
import { exactInstant } from "@x/ord-date";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CursorError, keyset } from "../index.js";

const order = struct({
  level: explicit(["low", "high"]),
  at: nullsLast(reverse(exactInstant)),
  name: codePoint,
  id: number,
});

// Version 1 of the format. Every later release must read these.
const STORED = [
  [
    "postgres",
    ["1", "2025-01-01T09:00:00.1231+00:00", "it's é", "7"],
    "1afb69a274847bccdWyIxIiwiMjAyNS0wMS0wMVQwOTowMDowMC4xMjMxKzAwOjAwIiwiaXQncyDDqSIsIjciXQ",
  ],
  [
    "sqlite",
    ["i1", null, "tit's é", "r0.5"],
    "13077d688b8724597WyJpMSIsbnVsbCwidGl0J3Mgw6kiLCJyMC41Il0",
  ],
  [
    "mysql",
    ["1", "2025-01-01 09:00:00.123100", "it's é", "7"],
    "105dd2a5a116c65c3WyIxIiwiMjAyNS0wMS0wMSAwOTowMDowMC4xMjMxMDAiLCJpdCdzIMOpIiwiNyJd",
  ],
];

// The same rows in version 2.
const TYPED = {
  postgres: ["23=1", "1184=2025-01-01T09:00:00.1231+00:00", "25=it's é", "23=7"],
  sqlite: ["i=1", null, "t=it's é", "r=0.5"],
  mysql: ["n=1", "n=2025-01-01 09:00:00.123100|UTC", "t=it's é", "n=7"],
};

/** The format as the guide specifies it, implemented independently of the package. */
function forge(fingerprint, content, version = "1") {
  const body = Buffer.from(content).toString("base64url");
  let hash = 2166136261n;
  for (const byte of Buffer.from((version === "1" ? "" : version) + fingerprint + body))
    hash = ((hash ^ BigInt(byte)) * 16777619n) % 2n ** 32n;
  return `${version}${fingerprint}${hash.toString(16).padStart(8, "0")}${body}`;
}

describe.each(STORED)("in %s", (dialect, encodedValues, stored) => {
  const pages = keyset(order, { dialect, unique: "id" });
  const after = (cursor) => pages.page({ sql: "select * from t" }, { first: 1, after: cursor });
  const fingerprint = stored.slice(1, 9);
  const typed = TYPED[dialect];
  const forgeTyped = (values, place = "row") =>
    forge(fingerprint, JSON.stringify([place, ...values]), "2");
  const cursorOf = (values) => {
    const received = values.map((value, k) => [`xcursor${k}`, value]);
    return after(undefined).read([Object.fromEntries(received)]).pageInfo.endCursor;
  };

  test("a cursor is at a row or before one, and only a row's own cursor throws when that row is returned again", () => {
    const pages = keyset(struct({ id: number }), { dialect, unique: "id" });
    const own = { xcursor0: typed[3] };
    const read = (after) => pages.page({ sql: "select 1" }, { first: 1, after }).read([own]);
    expect(() => read(read(undefined).pageInfo.endCursor)).toThrow("own row was returned again");
    expect(read(pages.cursorAt({ id: 0 })).nodes).toHaveLength(1);
    expect(() => after(forgeTyped(typed, "before"))).not.toThrow();
    expect(() => after(forgeTyped(typed, "beside"))).toThrow(CursorError);
  });

  test("a cursor of version 1 is still read, as the same position", () => {
    expect(forge(fingerprint, JSON.stringify(encodedValues))).toBe(stored);
    expect(after(stored).params).toContain("it's é");
    expect(after(stored).params).toEqual(
      after(forgeTyped(typed)).params.filter((value) => value !== "UTC"),
    );
  });

  test("version 2 is written as the guide says", () => {
    expect(cursorOf(typed)).toBe(forgeTyped(typed));
    expect(pages.cursorAt({ level: "high", at: null, name: "é" })).toBe(
      forgeTyped(["number=1", null, "string=é"], "before"),
    );
  });

  test("any one changed or missing character is noticed", () => {
    for (let at = 0; at < stored.length; at++) {
      for (const other of ["", stored[at] === "a" ? "b" : "a"]) {
        expect(() => after(stored.slice(0, at) + other + stored.slice(at + 1))).toThrow(
          CursorError,
        );
      }
    }
  });

  test("a cursor that does not fit is a CursorError that says why", () => {
    const forged = (values) => forge(fingerprint, JSON.stringify(values));
    for (const [cursor, cause] of [
      [forged(encodedValues.slice(1)), "one value for each key"],
      [forged(encodedValues.with(3, null)), "lacks a value"],
      [forged(encodedValues.with(3, "1; drop table t")), "wrong type"],
      [forged(encodedValues.with(1, dialect === "sqlite" ? "tbanana" : "banana")), "wrong type"],
      ...["banana", "2025-02-30", "2025-01-01T25:00"].map((text) => [
        forgeTyped(
          typed.with(1, `${{ postgres: 1184, sqlite: "t", mysql: "n" }[dialect]}=${text}`),
        ),
        "wrong type",
      ]),
      [forgeTyped(typed.with(3, "int); drop table t=1")), "wrong type"],
      [forgeTyped(typed.with(3, "constructor=1")), "wrong type"],
      [forgeTyped(typed.with(3, typed[2])), "wrong type"],
      [forgeTyped(typed.slice(1)), "one value for each key"],
      [forgeTyped([], "before"), "one value for each key"],
      [forgeTyped([...typed, null], "before"), "one value for each key"],
      [forgeTyped([1], "before"), "one value for each key"],
      [`2${stored.slice(1)}`, "is corrupt"],
      [`3${stored.slice(1)}`, "a newer release"],
      [stored.repeat(10_000), "longer than 131072"],
      [[stored], "not a string"],
    ]) {
      expect(() => after(cursor)).toThrow(CursorError);
      expect(() => after(cursor)).toThrow(cause);
    }
    const other = keyset(reverse(order), { dialect, unique: "id" });
    expect(() => other.page({ sql: "" }, { first: 1, after: stored })).toThrow(
      "created for another order",
    );
    expect(() => cursorOf(typed.with(2, typed[2].repeat(14_400)))).toThrow("more than 131072");
  });

  test("the longest cursor that is written is also read", () => {
    const withName = (length) => typed.with(2, `${typed[2].split("=")[0]}=${"a".repeat(length)}`);
    let length = 98_000;
    while (forgeTyped(withName(length + 1)).length <= 131072) length++;
    expect(cursorOf(withName(length))).toHaveLength(131072);
    expect(after(cursorOf(withName(length))).params).toContain("a".repeat(length));
    expect(() => cursorOf(withName(length + 1))).toThrow("more than 131072");
  });

  test("a cursor's date is accepted only if it exists", () => {
    const type = { postgres: 1184, sqlite: "t", mysql: "n" }[dialect];
    for (const year of [1900, 2000, 2023, 2024]) {
      for (let month = 1; month <= 13; month++) {
        for (const day of [1, 28, 29, 30, 31, 32]) {
          const text = [year, month, day].map((part) => `${part}`.padStart(2, "0")).join("-");
          const isReal = new Date(Date.UTC(year, month - 1, day)).toJSON().startsWith(text);
          const page = expect(() => after(forgeTyped(typed.with(1, `${type}=${text}`))), text);
          (isReal ? page.not : page).toThrow(CursorError);
        }
      }
    }
  });

  test("a column named __proto__ stays a field of its row", () => {
    const row = JSON.parse('{ "__proto__": { "admin": true }, "id": 7 }');
    typed.forEach((value, k) => (row[`xcursor${k}`] = value));
    const [node] = after(undefined).read([row]).nodes;
    expect([Object.keys(node), node.admin]).toEqual([["__proto__", "id"], undefined]);
    expect(row.xcursor0).toBe(typed[0]);
  });

  test("any text throws a CursorError, or produces a query that has it only as a parameter", () => {
    const contents = fc.oneof(
      fc.json(),
      fc.string({ unit: "binary" }),
      fc
        .tuple(fc.nat(3), fc.string())
        .map(([at, text]) => JSON.stringify(encodedValues.with(at, `t'mark${text}`))),
    );
    const texts = fc.oneof(
      fc.string({ unit: "binary", minLength: 1 }),
      contents.map((content) => forge(fingerprint, content)),
      fc
        .tuple(fc.nat(3), fc.constantFrom("25", "t", "n", "string", "99999", "'mark"), fc.string())
        .map(([at, type, text]) => forgeTyped(typed.with(at, `${type}='mark${text}`))),
    );
    let queries = 0;
    const property = fc.property(texts, (text) => {
      try {
        const { sql, params } = after(text);
        queries++;
        return !sql.includes("mark") && params.some((value) => `${value}`.includes("mark"));
      } catch (error) {
        return error instanceof CursorError;
      }
    });
    // The count of runs is fixed, so that some of the texts always reach a query.
    fc.assert(property, { seed: SEED, numRuns: 3000 });
    expect(queries).toBeGreaterThan(100);
  });
});

test("a CursorError of another copy of the package is one here too", () => {
  const foreign = Object.assign(new RangeError(), { name: "CursorError" });
  expect([foreign, new RangeError()].map((error) => error instanceof CursorError)).toEqual([
    true,
    false,
  ]);
});
