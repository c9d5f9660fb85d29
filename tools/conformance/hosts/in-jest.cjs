const { writeFileSync } = require("node:fs");

const { X_FAKE_TIMERS, X_REPORT } = process.env;

test("the suite runs", () => {
  const RealDate = Date;
  if (X_FAKE_TIMERS === "before") jest.useFakeTimers();
  const { runSuite } = require("../.generated/suite.cjs");
  if (X_FAKE_TIMERS === "after") jest.useFakeTimers();
  expect(Date === RealDate).toBe(X_FAKE_TIMERS === "");
  writeFileSync(X_REPORT, JSON.stringify(runSuite()));
});
