import { fileURLToPath } from "node:url";

const packages = fileURLToPath(new URL("packages", import.meta.url));

/** `npm run test:slow` sets this. It adds the slow files, and runs the rest at full size. */
export const isThorough = Boolean(process.env.X_THOROUGH);

/** The test set-up of a workspace, run from its folder, on the built packages. */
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
    // Files share their imports, which halves the time. So a test must undo what it mocks.
    isolate: false,
    // Import CommonJS as Node does, so that an example which passes here runs there.
    deps: { interopDefault: false },
    typecheck: { enabled: true, include: ["src/**/*.test-d.ts"] },
    coverage: { include: ["src/**/*.ts"], exclude: ["**/*.test-d.ts"], reporter: ["text", "html"] },
  },
};

/** The same on the source of the other packages, so that a change there needs no build. */
export default {
  ...onBuilt,
  resolve: {
    alias: [{ find: /^@x\/([^/]+)(.*)$/, replacement: `${packages}/$1/src$2/index.ts` }],
  },
};
