import { writeFileSync } from "node:fs";
import { expect, test, vi } from "vitest";

const { X_FAKE_TIMERS, X_REPORT } = process.env;

test("the suite runs", async () => {
  const RealDate = Date;
  if (X_FAKE_TIMERS === "before") vi.useFakeTimers();
  const { runSuite } = await import("../suite/index.js");
  if (X_FAKE_TIMERS === "after") vi.useFakeTimers();
  expect(Date === RealDate).toBe(X_FAKE_TIMERS === "");
  writeFileSync(X_REPORT, JSON.stringify(runSuite()));
}, 120_000);
