// The Vitest settings that the root run and each workspace's own run share.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const inRoot = (path) => fileURLToPath(new URL(path, import.meta.url));

/** `npm run test:slow` sets this. It adds the slow files, and runs the rest at full size. */
export const isThorough = Boolean(process.env.X_THOROUGH);

/** Runs tests against the built packages. */
export const onBuilt = {
  test: {
    // Generous, so that a loaded machine fails nothing: speed is measured in apps/bench.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    exclude: [
      "**/node_modules/**",
      ...(isThorough ? [] : ["**/*.slow.test.ts"]),
      ...(process.env.X_POSTGRES_PORT ? [] : ["**/*.server.test.ts"]),
    ],
    setupFiles: [inRoot("vitest.setup.js")],
    // A zone with DST, so that a result which depends on the host's zone fails.
    env: { TZ: "America/New_York" },
    // Files share their imports, which halves the time. So a test must undo what it mocks.
    isolate: false,
    // Import CommonJS as Node does, so that an example which passes here runs there.
    deps: { interopDefault: false },
    coverage: { include: ["src/**/*.ts"], exclude: ["**/*.test-d.ts"], reporter: ["text", "html"] },
  },
};

const { paths } = JSON.parse(readFileSync(inRoot("tsconfig.source.json"), "utf8")).compilerOptions;

/** Runs tests against the source of the other packages, so that a change there needs no build. */
export default {
  ...onBuilt,
  resolve: {
    alias: Object.entries(paths).map(([pattern, [target]]) => ({
      find: new RegExp(`^${pattern.replace("*", "(.+)")}$`),
      replacement: inRoot(target).replace("*", () => "$1"),
    })),
  },
};
