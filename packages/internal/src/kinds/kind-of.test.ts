import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { kindOf } from "./index.js";

class Point {}
class Tags extends Set {}
class FakeDate {
  [Symbol.toStringTag] = "Date";
}

test.each([
  [[], "Array", "elements"],
  [Object.create(null), "Object", "fields"],
  [runInNewContext("({})"), "Object", "fields"],
  [new TypeError(), "Error", "fields"],
  [new Point(), "instance", "fields"],
  [new FakeDate(), "instance", "fields"],
  [new Tags(), "Set", "members"],
  [runInNewContext("new Map()"), "Map", "members"],
  [new Date(0), "Date", "content"],
  [Buffer.from("a"), "Uint8Array", "content"],
  [new URL("https://example.com"), "URL", "content"],
  [new WeakMap(), "opaque", "identity"],
])("classifies an object (%#)", (value, name, by) => {
  expect(kindOf(value)).toMatchObject({ name, by });
});
