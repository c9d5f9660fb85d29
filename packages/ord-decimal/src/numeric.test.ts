import { seeded } from "@x/internal/testing";
import { blanksLast, reverse, sort, sortIndices } from "@x/ord";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decimalLike } from "./index.js";

const digits = fc.string({ unit: fc.constantFrom(..."00019"), maxLength: 15, size: "max" });
const plainText = fc
  .tuple(fc.constantFrom("", "-"), digits, fc.constantFrom("", "."), digits)
  .map((parts) => parts.join(""))
  .filter((text) => /\d/.test(text));

test("plain text, numbers and Decimals order together as decimal.js has them", () => {
  const values = fc.oneof(
    plainText,
    plainText.map(Number),
    plainText.map((text) => new Decimal(text)),
  );
  const property = fc.property(
    fc.array(values, { minLength: 2, maxLength: 80, size: "max" }),
    (list) => {
      const expected = [...list.keys()].sort((i, j) => new Decimal(list[i]).cmp(list[j]));
      expect(sortIndices(list, decimalLike)).toEqual(expected);
      expect(decimalLike.compare(list[0], list[1])).toBe(new Decimal(list[0]).cmp(list[1]));
    },
  );
  fc.assert(property, seeded(300));
});

test.each(["", "-", ".", "-.", "1.2.3", "1-", "--1", "1/2", "1:2"])(
  "%j is not a number",
  (text) => {
    expect(() => sortIndices(["1", text], decimalLike)).toThrow(/numeric text.*at \[1\]$/);
  },
);

test("the text of NaN is blank", () => {
  expect(sort(["1", " NaN", "2"], blanksLast(reverse(decimalLike)))).toEqual(["2", "1", " NaN"]);
});
