import { expect, test } from "vitest";
import { hashBigint, hashNumber, hashString } from "./index.js";

test("equal numbers have equal hashes", () => {
  const otherNaN = new Float64Array(new BigUint64Array([0xfff8_0000_0000_0001n]).buffer)[0];
  expect(hashNumber(-0)).toBe(hashNumber(0));
  expect(hashNumber(otherNaN)).toBe(hashNumber(NaN));
});

test.each([
  ["fractions", (i) => hashNumber(i / 1024)],
  ["large integers", (i) => hashNumber(i * 2 ** 32)],
  ["strings with a long common prefix", (i) => hashString("a".repeat(100) + i)],
  ["bigints with equal low bits", (i) => hashBigint(BigInt(i) << 128n)],
])("10,000 %s rarely collide", (_, hash) => {
  const hashes = new Set(Array.from({ length: 10_000 }, (_, i) => hash(i)));
  expect(hashes.size).toBeGreaterThan(9990);
});
