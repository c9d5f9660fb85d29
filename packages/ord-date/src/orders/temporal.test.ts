import { Temporal } from "@js-temporal/polyfill";
import { deepWith, uniq } from "@x/eq";
import { seeded } from "@x/internal/testing";
import { checkEq } from "@x/laws";
import { expect, test } from "vitest";
import { temporal, temporalRule } from "../index.js";

const eq = deepWith(temporalRule);
const durations = (...texts) => texts.map((text) => Temporal.Duration.from(text));

test("durations that have no order are still equal or not", () => {
  const list = durations("P1M", "P1Y", "P1M", "P1W", "P7D", "PT168H", "-P7D", "P1MT24H", "P1M1D");
  for (const instance of [eq, temporal]) {
    checkEq(instance, list, seeded());
    expect(uniq(list, instance).map(String)).toEqual([
      "P1M",
      "P1Y",
      "P1W",
      "P7D",
      "-P7D",
      "P1MT24H",
      "P1M1D",
    ]);
  }
  expect(() => temporal.compare(list[0], list[1])).toThrow("no fixed length");
});

test("different durations have different hashes, so that uniq is linear", () => {
  const list = durations(...Array.from({ length: 1000 }, (_, i) => (i % 2 ? `P${i}M` : `PT${i}S`)));
  expect(new Set(list.map(eq.hash)).size).toBeGreaterThan(990);
});
