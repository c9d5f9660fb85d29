import { SEED } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { array, codePoint, number, sort } from "../../index.js";

test("lone surrogates are ordered by their own code points", () => {
  const unit = fc.constantFrom("a", "\ud800", "\udbff", "\udc00", "\udfff", "\ue000", "\uffff");
  const texts = fc.sample(fc.string({ unit, maxLength: 4 }), { seed: SEED, numRuns: 300 });
  const pointsOf = (text) => Array.from(text, (character) => character.codePointAt(0));
  const expected = (a, b) => array(number).compare(pointsOf(a), pointsOf(b));
  for (const a of texts)
    expect(texts.filter((b) => codePoint.compare(a, b) !== expected(a, b))).toEqual([]);
  expect(sort(texts, codePoint)).toEqual(texts.toSorted(expected));
});
