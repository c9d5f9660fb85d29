// The copied TypeScript and SQL, compiled and run on the rows as a user supplies them.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { sortIndices } from "@x/ord";
import sqlite from "node-sqlite3-wasm";
import Papa from "papaparse";
import ts from "typescript";
import { afterAll, describe, expect, test } from "vitest";
import { columnAs, detectColumn, TYPES } from "../table/column.js";
import { readTable } from "../table/read.js";
import { tableOf } from "../table/table.js";
import { codeOf } from "./code.js";
import { SAMPLE, toFilm, toFlight } from "./samples.js";
import { orderOf } from "./keys.js";
import { sqlOf } from "./sql.js";

const docs = join(import.meta.dirname, "../..");
const dataset = (name) =>
  JSON.parse(readFileSync(join(docs, "node_modules/vega-datasets/data", name), "utf8"));

const fromCsv = (text) => [
  readTable(text, true),
  Papa.parse(text, {
    header: true,
    skipEmptyLines: true,
    delimiter: text.includes(";") ? ";" : ",",
  }).data,
];
const fromObjects = (rows) => [tableOf(rows), rows];
const column = (...cells) => fromCsv(`v;n\n${cells.map((cell) => `${cell};1`).join("\n")}`);

const CASES = [
  ["the built-in sample", fromCsv(SAMPLE)],
  ["flights", fromObjects(dataset("flights-20k.json").slice(0, 500).map(toFlight))],
  ["films", fromObjects(dataset("movies.json").slice(0, 500).map(toFilm))],
  [
    "nested JSON",
    fromObjects([{ a: { b: "$10" }, c: [2] }, { a: { b: "$9" }, c: [1] }, { c: [1, 0] }]),
  ],
  ["numbers", column("10", " 9 ", "", "-1.5", "N/A", "#DIV/0!")],
  ["dollars", column("$1,200.00", "$95.50", "-$3")],
  ["kroner", column("95 kr", "1.200,50 kr", "100 kr")],
  ["reais", column("R$ 9,50", "R$ 10,00")],
  ["accounting", column("(5)", "1e3", "20", "3-")],
  ["long numbers", column("12345678901234567891", "12345678901234567890", "9")],
  ["ISO days", column("2025-01-02", "2024-12-31", "")],
  ["ISO times", column("2025-01-02 09:00", "2025-01-02T08:00")],
  ["offsets", column("2025-01-02T09:00+05:00", "2025-01-02T08:00Z")],
  ["days first", column("31/01/2025", "01/02/2025", "15/12/2024")],
  ["months first", column("1/31/2025", "2/1/2025", "12/15/2024")],
  ["month names", column("Jan 2025", "Dec 2024", "Feb 2025")],
  ["mixed dates", column("5 Jan 2025", "2024-12-31", "Feb 1, 2025 3:00 PM")],
  ["days as Dates", column("2025-01-02", "2024-12-31"), "date"],
  ["local days as Dates", column("31/01/2025", "01/02/2025"), "date"],
  ["times", column("9:30 PM", "10:00", "", "9:05")],
  ["booleans", column("TRUE", "false", "")],
  ["codes", column("LAX", "", "JFK", "O'H")],
  ["words", column("Zoë", " émile", "adam", "")],
  ["file names", column("v10", "v9", "v9a"), "natural"],
  ["anything", column("b", "a", ""), "deep"],
];

const folder = join(docs, ".vitepress/cache/copied-code");
mkdirSync(folder, { recursive: true });

/** One program for each column, and one for all of them. */
const programs = CASES.flatMap(([name, [table, rows], type]) => {
  const keys = [...table.paths].map(([field, path], id) => {
    const cells = table.rows.map((row) => row[field]);
    const { type: instance, values } =
      type && id === 0 ? columnAs(type, cells, {}) : detectColumn(cells, {});
    const missing = values.some((value) => value == null) ? "nullsLast" : "none";
    const supplied = (table.supplied ?? table.rows).map((row) => row[field]);
    return {
      id,
      field,
      path,
      instance,
      missing,
      descending: id % 2 === 1,
      cells: { supplied, values },
    };
  });
  const lists = [
    ...keys.filter(({ field }) => field !== "n").map((key) => [key]),
    keys.toReversed(),
  ];
  return lists.map((list) => ({
    name: `${name}, by ${list.map(({ field }) => field)}`,
    keys: list,
    rows,
  }));
});
programs.forEach((program, i) => {
  program.path = join(folder, `program${i}.ts`);
  const [, imports, body] = /^((?:import .*\n)+)([^]*)$/.exec(codeOf(program.keys));
  writeFileSync(
    program.path,
    `${imports}export default function run(input: never) {${body.replace("const sorted", "const rows: Row[] = input;\nconst sorted")}\nreturn sorted;\n}`,
  );
});
const compiled = ts.createProgram(
  programs.map(({ path }) => path),
  {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
  },
);

const [postgres, lite] = [await PGlite.create(), new sqlite.Database()];
afterAll(() => Promise.all([postgres.close(), lite.close()]));
const run = {
  postgres: async (sql, params) => (await postgres.query(sql, params)).rows,
  sqlite: (sql, params) => lite.all(sql, params),
};

test("every column type is covered", () => {
  expect(new Set(programs.flatMap(({ keys }) => keys.map(({ instance }) => instance)))).toEqual(
    new Set(TYPES),
  );
});

describe.each(programs)("$name", ({ keys, rows, path }) => {
  const parsed = rows.map((_, i) =>
    Object.fromEntries(keys.map(({ field, cells }) => [field, cells.values[i]])),
  );
  const onScreen = sortIndices(parsed, orderOf(keys));

  test("the TypeScript compiles, and returns the order on the screen", async () => {
    const problems = compiled.getSemanticDiagnostics(compiled.getSourceFile(path));
    expect(
      problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
    ).toEqual([]);
    const sorted = (await import(path)).default(rows);
    expect(sorted.map((row) => rows.indexOf(row))).toEqual(onScreen);
  });

  test.each(Object.keys(run))("the SQL for %s returns it too", async (dialect) => {
    if (keys.some(({ cells }) => cells.supplied.some(Array.isArray))) {
      return expect(() => sqlOf(keys, dialect)).toThrow("SQL cannot order by deep");
    }
    const typeOf = (cell) =>
      cell instanceof Date ? "timestamptz" : typeof cell === "number" ? "float8" : "text";
    const columns = keys.map(
      ({ field, cells }) => `"${field}" ${typeOf(cells.supplied.find((cell) => cell != null))}`,
    );
    await run[dialect]("drop table if exists t");
    await run[dialect](`create table t (position integer, ${columns})`);
    let count = 0;
    const tuples = rows.map(
      (_, i) => `(${i}, ${keys.map(() => (dialect === "sqlite" ? "?" : `$${++count}`))})`,
    );
    const cells = rows.flatMap((_, i) => keys.map((key) => key.cells.supplied[i] ?? null));
    await run[dialect](
      `insert into t values ${tuples}`,
      cells.map((cell) => (cell instanceof Date ? cell.toJSON() : cell)),
    );
    const found = await run[dialect](`select position from t ${sqlOf(keys, dialect)}, position`);
    expect(found.map(({ position }) => position)).toEqual(onScreen);
  });
});
