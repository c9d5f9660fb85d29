import { PGlite } from "@electric-sql/pglite";
import { seeded } from "@x/internal/testing";
import * as O from "@x/ord";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readTable } from "../table/read.js";
import { codeOf } from "./code.js";
import { orderOf } from "./keys.js";
import { sqlOf } from "./sql.js";

const VALUES = ["b", "A", null, "a10", "a9"];
const AWKWARD = [
  "a",
  "a b",
  "1",
  '"]); throw 1; //',
  '"; drop table t; --',
  "__proto__",
  "constructor",
];

test("the code shown sorts as the playground does, whatever the fields are called", () => {
  const names = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom(...AWKWARD));
  const choices = fc.record({
    instance: fc.constantFrom("codePoint", "natural", 'collated("en")', "deep"),
    descending: fc.boolean(),
    missing: fc.constantFrom("nullsLast", "nullsFirst"),
  });
  const property = fc.property(
    names,
    names,
    fc.boolean(),
    choices,
    (first, second, isNested, choice) => {
      const objects = VALUES.map((value, i) =>
        isNested ? { [first]: { [second]: value } } : { [first]: "xy"[i % 2], [second]: value },
      );
      const table = readTable(JSON.stringify(objects));
      const { rows, paths } = table;
      const keys = [...paths].map(([field, path]) => ({ ...choice, field, path })).reverse();
      const source = codeOf(keys, table, { path: second })
        .replace(/^import (.*) from "@x\/ord";\n.*/, "const $1 = O;")
        .replace(/\nconst file = [^]*/, "");
      const { code } = transformSync(source, { loader: "ts" });
      const sorted = new Function("O", "rows", `${code}\nreturn sortRows(rows);`)(O, objects);
      expect(sorted.map((row) => objects.indexOf(row))).toEqual([
        ...O.sortIndices(rows, orderOf(keys)),
      ]);
    },
  );
  fc.assert(property, seeded(500));
});

test("the SQL shown sorts as the playground does", { timeout: 60_000 }, async () => {
  const db = await PGlite.create();
  for (const field of AWKWARD) {
    const keys = [
      {
        field,
        instance: "codePoint",
        descending: true,
        missing: "nullsLast",
      },
    ];
    const name = `"${field.replaceAll('"', '""')}"`;
    const { rows } = await db.query(
      `select * from unnest($1::text[]) as t(${name}) ${sqlOf(keys, "postgres")}`,
      [VALUES],
      { rowMode: "array" },
    );
    expect(rows.flat()).toEqual(["b", "a9", "a10", "A", null]);
  }
  await db.close();
});
