import base from "../../vitest.base.js";

export default {
  // The packages' source gets the versions that are installed here, and not the workspace's.
  resolve: {
    ...base.resolve,
    dedupe: ["drizzle-orm", "kysely", "mysql2", "pg", "vitest", "@electric-sql/pglite"],
  },
  test: {
    ...base.test,
    isolate: true,
    include: ["src/**/*.test.ts", "../../packages/ord-sql/src/builders.test.ts"],
  },
};
