// Stryker edits the source in place, and restores it afterwards. Change nothing while it runs.
export default {
  mutate: ["packages/eq/src/{traversal,changes}/*.ts", "!**/*.test.ts"],
  testRunner: "vitest",
  plugins: [import.meta.resolve("@stryker-mutator/vitest-runner")],
  vitest: { configFile: "tools/mutation/vitest.config.js", related: false },
  inPlace: true,
  ignoreStatic: true,
  disableTypeChecks: false,
  reporters: ["clear-text", "progress-append-only"],
  clearTextReporter: { reportTests: false, logTests: false },
  tempDirName: "tools/mutation/node_modules/.stryker",
  thresholds: { break: 85 },
};
