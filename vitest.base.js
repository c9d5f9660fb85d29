/** The test set-up of every workspace, run from that workspace's folder. */
export default {
  test: {
    // Generous, so that a loaded machine fails nothing: speed is measured in apps/bench.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Import CommonJS as Node does, so that an example which passes here runs there.
    deps: { interopDefault: false },
    typecheck: { enabled: true, include: ["src/**/*.test-d.ts"] },
  },
};
