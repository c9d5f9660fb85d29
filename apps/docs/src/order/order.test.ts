import * as O from "@x/ord";
import fc from "fast-check";
import { expect, test } from "vitest";
import { codeOf, orderOf, suiting } from "./keys.js";
import { parseRows } from "./rows.js";

test("the code shown sorts as the playground does, whatever the fields are called", () => {
  const names = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom("a", "a b", "1", '"]); throw 1; //', "__proto__", "constructor"),
  );
  const key = fc.record({
    field: names,
    instance: fc.constantFrom("string", "natural", 'collated("en")', "deep"),
    descending: fc.boolean(),
    missing: fc.constantFrom("nullsLast", "nullsFirst"),
  });
  const property = fc.property(fc.array(key, { minLength: 1, maxLength: 3 }), (keys) => {
    const values = ["b", "A", null, "a10", "a9", undefined];
    const objects = values.map((_, i) =>
      Object.fromEntries(keys.map(({ field }, k) => [field, values[(i * (k + 1)) % 6]])),
    );
    const rows = parseRows(JSON.stringify(objects));
    const code = codeOf(keys).replace(/^import (.*) from "@x\/ord"/, "const $1 = O");
    expect(new Function("O", "rows", `${code}\nreturn sorted;`)(O, rows)).toEqual(
      O.sort(rows, orderOf(keys)),
    );
  });
  fc.assert(property, { seed: 1 });
});

test("a key suits what its field holds", () => {
  const rows = parseRows(
    '\ufeff[{ "n": 1, "mixed": 1, "s": "a" },\r\n{ "n": null, "mixed": "1", "s": "b" }]\u00a0',
  );
  expect(["n", "mixed", "s"].map((field) => Object.values(suiting(rows, field)))).toEqual([
    ["n", "number", "nullsLast"],
    ["mixed", "deep", "none"],
    ["s", "string", "none"],
  ]);
});

test.each([
  ["", "Paste a list of objects"],
  ['{ "a": 1 }', "Expected a list"],
  ['[{ "a": 1 }, 2]', "Row 2 is not an object"],
  ["[]", "nothing to sort by"],
  ['[{ "id": 9007199254740993 }]', 'A number in "id" is too large'],
  [" ".repeat(5_000_001), "Paste fewer rows"],
])("bad rows are refused by name (%#)", (text, message) => {
  expect(() => parseRows(text)).toThrow(message);
});
