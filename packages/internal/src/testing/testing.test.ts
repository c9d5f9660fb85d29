import { afterEach, expect, test, vi } from "vitest";
import { scaled, SEED, seeded } from "./index.js";

afterEach(() => vi.unstubAllEnvs());

test("X_RUNS overrides the number of runs", () => {
  vi.stubEnv("X_RUNS", "");
  expect(seeded(30)).toEqual({ seed: SEED, numRuns: scaled(6, 30) });
  vi.stubEnv("X_RUNS", " 7 ");
  expect(seeded(30)).toEqual({ seed: SEED, numRuns: 7 });
});

test.each(["0", "many", "1.5", "4294967296"])("X_RUNS=%s throws", (text) => {
  vi.stubEnv("X_RUNS", text);
  expect(() => seeded()).toThrow("X_RUNS must be an integer from 1");
});
