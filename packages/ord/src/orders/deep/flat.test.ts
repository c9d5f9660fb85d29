import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { deep, deepWith, number, when } from "../../index.js";

/** With any rule, even one that accepts nothing, every pair is walked. */
const walked = deepWith(when(() => false, number));

const part = fc.constantFrom(
  0,
  -0,
  1,
  NaN,
  1n,
  "",
  "a",
  true,
  false,
  null,
  undefined,
  [0],
  [1],
  {},
);
const names = fc.shuffledSubarray(["b", "a", "10", "9", "__proto__"]);
const objectOf = (keys) =>
  fc
    .tuple(...keys.map(() => part))
    .map((parts) => Object.fromEntries(keys.map((key, i) => [key, parts[i]])));

test("the fast path agrees with the full traversal", () => {
  const pairs = fc.oneof(
    names.chain((keys) => fc.tuple(objectOf(keys), objectOf(keys))),
    fc.tuple(names.chain(objectOf), names.chain(objectOf)),
    fc.tuple(fc.array(part, { maxLength: 3 }), fc.array(part, { maxLength: 3 })),
  );
  fc.assert(
    fc.property(pairs, ([a, b]) => {
      expect(deep.compare(a, b)).toBe(walked.compare(a, b));
      expect(deep.compare(a, { ...a })).toBe(walked.compare(a, { ...a }));
    }),
    seeded(3000),
  );
});
