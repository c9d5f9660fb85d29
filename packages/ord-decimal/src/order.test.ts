import Big from "big.js";
import Light from "decimal.js-light";
import { expect, test } from "vitest";
import { decimal, decimalLike, numeric, rounded, strictDecimal } from "./index.js";

test.each([
  ["decimal.js-light", Light],
  ["big.js", Big],
])("a number from %s is rejected as another library's", (_, Type) => {
  for (const ord of [decimal, strictDecimal, numeric, decimalLike, rounded(2)]) {
    expect(() => ord.compare(new Type(9), new Type(11))).toThrow(
      /a library other than decimal\.js .*; convert it with new Decimal\(String\(value\)\)/,
    );
  }
});
