import { expect, test } from "vitest";
import { detectColumn } from "./column.js";
import { readTable } from "./read.js";

function columnsOf(text) {
  const { rows, paths } = readTable(text);
  return Object.fromEntries(
    [...paths.keys()].map((name) => [
      name,
      detectColumn(
        rows.map((row) => row[name]),
        {},
      ).values,
    ]),
  );
}

const CLEAN = {
  name: ["Zoë, Jr.", "Al"],
  price: [1234.5, null],
  day: ["2025-01-31T00:00Z", "2025-02-01T00:00Z"],
};
const CSV = 'name,price,day\n"Zoë, Jr.",1234.5,2025-01-31\nAl,,2025-02-01\n';
const OBJECTS = [0, 1].map((i) =>
  Object.fromEntries(Object.entries(CLEAN).map(([name, values]) => [name, values[i]])),
);

test.each([
  CSV,
  `\ufeff${CSV.replaceAll("\n", "\r\n")}`,
  CSV.replaceAll("\n", "\r"),
  `Sales, 2025\n\n${CSV.replace("\nAl", "\n,,\n \nAl")}`,
  `Sales,,,\n${CSV.replaceAll("\n", ",\n")}`,
  "name;price;day\nZoë, Jr.;1.234,50;31.01.2025\nAl;n/a;1.2.2025",
  "sep=|\nname|price|day\nZoë, Jr.|1 234,5|31 Jan 2025\nAl||Feb 1, 2025",
  "name\tprice\tday\nZoë, Jr.\t1,234.50\t1/31/2025\n Al \t\t2/1/2025",
  'name,price,day\n"Zoë, Jr.",１２３４．５,２０２５／１／３１\nAl,,2025-02-01',
  `\`\`\`csv\n${CSV}\`\`\`\n`,
  `\`\`\`json\n${JSON.stringify(OBJECTS)}\n\`\`\``,
  `// Exported today\n${JSON.stringify(OBJECTS)}`,
  `[{ name: 'Zoë, Jr.', price: 1234.5, day: "2025-01-31" }, // it's 1\n{ name: "Al", price: null, day: '2025-02-01' },]`,
  JSON.stringify(OBJECTS, null, 2),
  JSON.stringify({ tags: ["a"], data: { items: OBJECTS } }),
  OBJECTS.map((row) => JSON.stringify(row)).join("\r\n\r\n"),
])("each way to save a table parses to the same table (%#)", (text) => {
  expect(columnsOf(text)).toEqual(CLEAN);
});

test.each([
  ['[1, NaN, -Infinity, "NaN"]', { value: [1, null, -Infinity, null] }],
  ["n\n5.25-\ninf", { n: [-5.25, Infinity] }],
  [
    "[{ id2: 9007199254740993, n: 'a 9007199254740993' }]",
    { id2: ["9007199254740993"], n: ["a 9007199254740993"] },
  ],
  ["name\nNan", { name: ["Nan"] }],
  ["#,name\n1,Al", { "#": [1], name: ["Al"] }],
  ["[3, null, 1]", { value: [3, null, 1] }],
  ["10\n9", { "column 1": [10, 9] }],
  ["price\n1,5\n10,25", { price: [1.5, 10.25] }],
  ["a,a\n$9.50,TRUE\n($10),false", { a: ["9.50", "-10"], "a (2)": [true, false] }],
  [
    '[{ "id": 9007199254740993, "maker": { "n": 1 } }]',
    { id: ["9007199254740993"], "maker.n": [1] },
  ],
  [
    "at\n1/31/2025 12:05 AM\n2025-01-31 13:00:00",
    { at: ["2025-01-31T00:05Z", "2025-01-31T13:00:00Z"] },
  ],
])("%j", (text, columns) => {
  expect(columnsOf(text)).toEqual(columns);
});

test.each([
  ["", "Paste rows"],
  ["name,price", "a header, but no row"],
  ['# Exported\n{ "a": 1 }\n{ "a": }', "Line 3 is not valid JSON"],
  ['{ "a": [{}], "b": [{}] }', 'more than one list ("a", "b")'],
  ['[{ "a": 1 }, 2]', "Row 2 is not an object"],
  ['{ "a": 1 }\n{ "a": }', "Line 2 is not valid JSON"],
  ["[{ id: alert(1) }]", "not valid JSON"],
  ["[]", "nothing to sort by"],
  ["name,price\nAl,1,5\nBo,2,5", "Row 2 has 3 cells, but the header has 2"],
  ['a,b\n1,2\n"3,4', "Row 3 has a quote"],
  [" ".repeat(5_000_001), "Paste fewer rows"],
])("invalid rows throw an error that names the cause (%#)", (text, message) => {
  expect(() => readTable(text)).toThrow(message);
});

test("a header that may be data gets a note, and can be switched off", () => {
  const text = "Ann,Leeds\nBob,York\nCy,Bath";
  expect(readTable(text).notes).toEqual(["The first row was taken as the names of the columns."]);
  expect(readTable(text, false)).toMatchObject({
    rows: { length: 3 },
    notes: [],
    hasHeader: false,
  });
  expect(readTable(CSV).notes).toEqual([]);
});
