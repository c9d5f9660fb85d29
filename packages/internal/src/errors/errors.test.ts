import { expect, test } from "vitest";
import { asClientError, pathOf, show, syntaxError, withLocation } from "./index.js";

test.each([
  ["a", '"a"'],
  [1n, "1n"],
  [new Date(0), "Date 1970-01-01T00:00:00.000Z"],
  [new Map(), "Map"],
  [Object.create(null), "object"],
  ["x".repeat(1000), `"${"x".repeat(59)}…`],
])("show formats a value briefly (%#)", (value, text) => {
  expect(show(value)).toBe(text);
});

test("a syntax error has a caret under its offset, and no control characters", () => {
  const error = syntaxError("parse", "bad", "a\tb\u001bc", 2);
  expect(error.message).toBe("parse: bad (offset 2)\n  a b c\n    ^");
  expect(error.offset).toBe(2);
});

test("a location is appended to the first line of the message", () => {
  const path = pathOf(["item", "unit price", undefined, "hidden"]);
  const error = withLocation(new Error("bad\nexcerpt"), [3, ...path], { index: 3, path });
  expect(error.message).toBe('bad; at [3].item["unit price"]\nexcerpt');
  expect({ ...error }).toEqual({ index: 3, path: ["item", "unit price"] });
});

test("a client error has the status 400", () => {
  expect(asClientError(new RangeError("bad"), "BAD")).toMatchObject({
    statusCode: 400,
    code: "BAD",
  });
});
