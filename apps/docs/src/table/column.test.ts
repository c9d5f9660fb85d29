import { expect, test } from "vitest";
import { detectColumn } from "./column.js";

test.each([
  [["1,234"], "may be 1234 or 1.234. Choose the decimal mark", { mark: "," }, [1.234]],
  [
    ["01/02/2025"],
    "may be 2025-02-01T00:00Z or 2025-01-02T00:00Z",
    { order: "month" },
    ["2025-01-02T00:00Z"],
  ],
])("%j stays text until the user says which is meant", (values, note, notation, settled) => {
  expect(detectColumn(values, {})).toEqual({
    type: "codePoint",
    values,
    note: expect.stringContaining(note),
  });
  expect(detectColumn(values, notation).values).toEqual(settled);
});

test.each([
  [["$1", "€2"], "mixes units"],
  [["1", "2", "many"], '"many" is not a number'],
  [["05-Jan-25", "04-Feb-25"], "dates with a year of four digits"],
  [["2025-01-31", "2025-02-30"], '"2025-02-30" is not a date'],
  [["9:30", "25:00"], '"25:00" is not a time'],
  [["1.5", "2,5"], "Its numbers are not all in one notation"],
  [["31/01/25", "01/02/25"], "dates with a year of four digits"],
])("%j stays text, with the cause", (values, note) => {
  expect(detectColumn(values, {})).toEqual({
    type: values.some((value) => /[a-z]/.test(value)) ? 'collated("en")' : "codePoint",
    values,
    note: expect.stringContaining(note),
  });
});

test.each([
  [["9:30", "16:00:05", null, "1:15 p.m."], "timeOfDay"],
  [["Zoe", "adam", "Émile"], 'collated("en")'],
  [["ÉMILE", "ZOE"], 'collated("en")'],
  [["PIT", "ABE"], "codePoint"],
])("%j is ordered by %s", (values, type) => {
  expect(detectColumn(values, {})).toMatchObject({ type, values });
});

test("a spreadsheet's error is a missing value", () => {
  expect(detectColumn(["#DIV/0!", "10", "9"], {})).toMatchObject({
    type: "number",
    values: [null, 10, 9],
  });
});

test.each([
  [
    ["$52,000", "$9,500", "$120,000"],
    ["52000", "9500", "120000"],
  ],
  [
    ["£1,250", "(£2,000)"],
    ["1250", "-2000"],
  ],
  [["$3.459"], ["3.459"]],
  [
    ["$1.234,50", "$9,000"],
    ["1234.50", "9.000"],
  ],
])("the prices %j need no choice of decimal mark", (cells, values) => {
  expect(detectColumn(cells, {})).toMatchObject({ type: "decimalLike", values });
});
