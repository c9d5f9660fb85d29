import { expect, test } from "vitest";
import { addLocation, asClientError, show, syntaxError } from "./index.js";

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

test("a location is appended to the first line of the message, and its path stops at a function", () => {
  const error = addLocation(new Error("bad\nexcerpt"), ["item", "unit price", undefined], 3);
  expect(error.message).toBe('bad; at [3].item["unit price"]\nexcerpt');
  expect({ ...error }).toEqual({ index: 3, path: ["item", "unit price"] });
});

test("outer steps are put before the inner ones, in one location", () => {
  const error = addLocation(addLocation(new Error("bad"), ["b"]), ["a"], 0);
  expect([error.message, error.path]).toEqual(["bad; at [0].a.b", ["a", "b"]]);
  expect(error.stack).toContain("bad; at [0].a.b\n");
  expect(addLocation(error, ["x", undefined]).message).toBe("bad; at .x….a.b");
});

test("a message omits the middle of a long path", () => {
  const error = addLocation(new Error("bad"), [..."abcdefghijklmnop"]);
  expect([error.message, error.path.length]).toEqual(["bad; at .a.b.c.d.e.f….k.l.m.n.o.p", 16]);
});

test("a client error has the status 400", () => {
  expect(asClientError(new RangeError("bad"), "BAD")).toMatchObject({
    statusCode: 400,
    code: "BAD",
  });
});
