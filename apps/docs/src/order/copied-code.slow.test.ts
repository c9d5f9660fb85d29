// The copied program, compiled and run as it is on a file with more rows than were pasted.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { sortIndices } from "@x/ord";
import ts from "typescript";
import { afterAll, describe, expect, test, vi } from "vitest";
import { columnAs, detectColumn, TYPES } from "../table/column.js";
import { readTable } from "../table/read.js";
import { tableOf } from "../table/table.js";
import { codeOf } from "./code.js";
import { orderOf } from "./keys.js";
import { toFilm, toFlight } from "./samples.js";
import { sqlOf } from "./sql.js";

const docs = join(import.meta.dirname, "../..");
const folder = join(docs, ".vitepress/cache/copied-code");
mkdirSync(folder, { recursive: true });

/** The cells that are pasted, and then all the cells of the file in ascending order. */
const COLUMNS = [
  [
    ["12,50 €", "99,90 €", "5,00 €"],
    ["5,00 €", "12,50 €", "13 €", "99,90 €", "1.200,5 €"],
  ],
  [
    ["$500.00", "($20.00)", "$75.00"],
    ["($900.00)", "($20.00)", "$5", "$75.00", "$1,500"],
  ],
  [
    ["$52,000", "$9,500"],
    ["-$3", "$9,500", "$9,500.50", "$52,000", "$1,120,000"],
  ],
  [
    ["10", " 9 "],
    ["-1.5", "1.25", "9", "1e3", "#DIV/0!"],
  ],
  [
    ["12345678901234567891", "9"],
    ["9", "12345678901234567890", "12345678901234567891"],
  ],
  [
    ["01/05/2023", "03/02/2024", "07/04/2025"],
    ["01/05/2023", "02/01/2024", "03/02/2024", "12/1/2024"],
    { order: "month" },
  ],
  [
    ["31/01/2025", "01/02/2025"],
    ["15/12/2024", "31/01/2025", "1/2/2025", "N/A"],
  ],
  [["1/15/2025 9:30"], ["1/15/2025 9:30", "1/15/2025 10:00", "2/1/2025 0:00"]],
  [
    ["1/5/2025 3:00 PM", "1/15/2025 9:30 AM"],
    ["1/5/2025 12:10 AM", "1/5/2025 11:00 AM", "1/5/2025 3:00 PM", "1/15/2025 9:30 AM"],
  ],
  [["2025-01-02T09:00+05:00"], ["Dec 2024", "2025-01-02T09:00+05:00", "2025-01-02 08:00"]],
  [["31/01/2025"], ["31/01/2025", "01/02/2025"], {}, "date"],
  [
    ["9:30 PM", "10:00"],
    ["9:05", "10:00", "1:00 PM", "9:30 PM"],
  ],
  [
    ["TRUE", "false"],
    ["False", "TRUE", "N/A"],
  ],
  [
    ["LAX", "JFK"],
    ["JFK", "LAX", "O'H"],
  ],
  [
    ["Zoë", "adam"],
    ["adam", "Bo", "émile", "Zoë"],
  ],
  [["v10", "v9"], ["v9", "v9a", "v10"], {}, "natural"],
  [["b", "a"], ["a", "b", "c"], {}, "deep"],
];
const csvOf = (cells) => `v;n\n${cells.map((cell) => `${cell};1`).join("\n")}\n`;

function keyOf(table, field, { notation = {}, type, ...choice } = {}) {
  const cells = table.rows.map((row) => row[field]);
  const column = type ? columnAs(type, cells, notation) : detectColumn(cells, notation);
  const path = table.paths.get(field);
  return {
    field,
    path,
    instance: column.type,
    conversion: column.conversion,
    values: column.values,
    descending: false,
    missing: "none",
    ...choice,
  };
}

const paths = [];

/** Writes the program for a pasted table, and returns a function that runs it on a file's contents. */
function programOf(table, keys, origin = {}) {
  const path = join(folder, `program${paths.length}.ts`);
  const file = `${path}.data`;
  paths.push(path);
  writeFileSync(path, codeOf(keys, table, { ...origin, path: file }));
  let runs = 0;
  return async (contents) => {
    writeFileSync(file, contents);
    const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
    const argv = process.argv.splice(2);
    try {
      await import(`${path}?run=${runs++}`);
      return JSON.parse(log.mock.calls[0][0]);
    } finally {
      log.mockRestore();
      process.argv.push(...argv);
    }
  };
}

const postgres = await PGlite.create();
afterAll(() => postgres.close());

describe.each(COLUMNS)("after pasting %j", (pasted, ascending, notation, type) => {
  const table = readTable(csvOf(pasted), true);
  const isBlank = (cell) => /N\/A|#/.test(cell);
  const [blank, present] = [ascending.filter(isBlank), ascending.filter((cell) => !isBlank(cell))];

  for (const [choice, expected] of [
    [{}, ascending],
    [{ descending: true }, [...present.toReversed(), ...blank]],
    [{ descending: true, missing: "nullsFirst" }, [...blank, ...present.toReversed()]],
  ]) {
    const run = programOf(table, [keyOf(table, "v", { notation, type, ...choice })]);
    test(`the code sorts the whole file with ${JSON.stringify(choice)}`, async () => {
      const sorted = await run(csvOf([...ascending.slice(1), ascending[0]]));
      expect(sorted.map(({ v }) => v)).toEqual(expected);
    });
  }

  test.skipIf(type === "deep" || type === "natural")(
    "so does the SQL, on the column that it asks for",
    async () => {
      const key = keyOf(readTable(csvOf(ascending), true), "v", {
        notation,
        type,
        descending: true,
        missing: "nullsFirst",
      });
      const sql = sqlOf([key], "postgres");
      const storage = /as (.*?)\. As text/.exec(sql)?.[1] ?? "text";
      const texts = key.values.map((value) => value?.toJSON?.() ?? value?.toString() ?? null);
      const { rows } = await postgres.query(
        `select i::int from (select t::${storage} as v, i from unnest($1::text[]) with ordinality as u(t, i)) as t\n${sql}`,
        [texts],
      );
      expect(rows.map(({ i }) => ascending[i - 1])).toEqual(ascending.toReversed());
    },
  );
});

test("every column type is covered", () => {
  const types = COLUMNS.map(
    ([pasted, , notation, type]) =>
      keyOf(readTable(csvOf(pasted), true), "v", { notation, type }).instance,
  );
  expect(new Set(types)).toEqual(new Set(TYPES));
});

describe.each([
  [["10", "9"], "1,234", "may be 1234 or 1.234"],
  [["1.5", "9"], "1,5", "is not a number in this notation"],
  [["$1", "$2"], "€1", "is not in the unit"],
  [["2025-01-02"], "01/02/2025", "may be 2025-02-01T00:00Z or 2025-01-02T00:00Z"],
  [["31/01/2025"], "01/31/2025", "is not a date"],
  [["true", "false"], "yes", "is not a boolean"],
  [["10", "9"], "1;2", "Expected 2 cells"],
])("after pasting %j", (pasted, cell, message) => {
  const table = readTable(csvOf(pasted), true);
  const run = programOf(table, [keyOf(table, "v")]);
  test(`the code throws for ${cell}`, () =>
    expect(run(csvOf([...pasted, cell]))).rejects.toThrow(message));
});

describe.each(
  [
    ["spaces in the header", "name, joined, salary\nAl, 2020, 10", "\nBo, 2021, 9", "salary"],
    ["a title and CRLF", "Staff,\r\n\r\nname,pay\r\nAl,10", "\r\nBo,9\r\n", "pay"],
    ["a declared separator and a BOM", "\ufeffsep=|\nname|pay\nAl|10", "\nBo|9", "pay"],
    ["no header", "1\t10", "\n2\t9", "column 2"],
    ["awkward names", '__proto__,"a ""b""",__proto__\nAl,10,x', "\nBo,9,y", 'a "b"'],
    ["NDJSON", '{"a":{"b":"10"}}\n{"a":{"b":"11"}}', '\n\n{"a":{"b":"9"}}', "a.b"],
  ]
    .map(([name, pasted, more, field]) => [name, pasted, pasted + more, field])
    .concat([
      [
        "JSON under a field",
        '{"data":{"the rows":[{"n":10}]}}',
        '{"data":{"the rows":[{"n":10},null,{"n":9}]}}',
        "n",
      ],
      ["a list of values", "[10]", "[10, 9]", "value"],
      ["a literal with a comment", "# rows\n[{ n: 10 }]", "# rows\n[{ n: 10 }, { n: 9 },]", "n"],
      ["a fenced block", "```csv\nname,n\nAl,10\n```", "```csv\nname,n\nAl,10\nBo,9\n```", "n"],
      [
        "long numbers",
        '[{"n":12345678901234567891}]',
        '[{"n":12345678901234567891},{"n":12345678901234567890}]',
        "n",
      ],
    ]),
)("a file with %s", (_, pasted, whole, field) => {
  const table = readTable(pasted);
  const run = programOf(table, [keyOf(table, field)]);
  test("is loaded as the page loads it, and its last row sorts first", async () => {
    const { rows } = readTable(whole);
    expect(tableOf(await run(whole)).rows).toEqual([rows.at(-1), ...rows.slice(0, -1)]);
  });
});

describe("a file in another encoding", () => {
  const table = readTable("name\nZoë\nAl");
  const run = programOf(table, [keyOf(table, "name")], { encoding: "utf-16le" });
  test("is decoded", async () => {
    const sorted = await run(Buffer.from("\ufeffname\nZoë\nÉmile", "utf16le"));
    expect(sorted).toEqual([{ name: "Émile" }, { name: "Zoë" }]);
  });
});

describe.each([
  ["flights-20k.json", { toFlight }, ["origin", "delay", "date"]],
  ["movies.json", { toFilm }, ["genre", "rating", "title"]],
])("%s", (name, mappers, fields) => {
  const [[mapper, toRow]] = Object.entries(mappers);
  const text = readFileSync(join(docs, "node_modules/vega-datasets/data", name), "utf8");
  const table = tableOf(JSON.parse(text).map(toRow));
  const keys = fields.map((field, i) =>
    keyOf(table, field, { descending: i === 1, missing: "nullsLast" }),
  );
  const run = programOf(table, keys, { mapper });
  test("is sorted as on the screen", async () => {
    const onScreen = sortIndices(table.rows, orderOf(keys)).map((i) => table.rows[i]);
    expect(JSON.stringify(await run(text))).toBe(JSON.stringify(onScreen));
  });
});

test("every program compiles", () => {
  const program = ts.createProgram(paths, {
    strict: true,
    noUnusedLocals: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: ["node"],
    typeRoots: [join(docs, "node_modules/@types")],
  });
  const problems = ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
  expect(problems).toEqual([]);
});
