import base from "../../vitest.base.js";

const BUILDERS = "../../packages/ord-sql/src/builders.test.ts";

/** The oldest version that each peer range allows, under the name that it is installed with. */
const OLDEST = {
  kysely: "kysely-oldest",
  "drizzle-orm": "drizzle-orm-oldest",
  "drizzle-orm-0": "drizzle-orm-oldest",
  "@prisma/client": "prisma-client-oldest",
  "@prisma/adapter-pg": "prisma-adapter-pg-oldest",
};

function project(name, include, versions = {}) {
  const aliases = Object.entries(versions).map(([usual, installed]) => ({
    find: new RegExp(`^${usual}(?=$|/)`),
    replacement: installed,
  }));
  // The packages' source gets the versions that are installed here, and not the workspace's.
  const dedupe = ["drizzle-orm", "kysely", "mysql2", "pg", "vitest", "@electric-sql/pglite"];
  return {
    resolve: {
      alias: [...base.resolve.alias, ...aliases],
      dedupe: [...dedupe, ...Object.values(versions)],
    },
    test: { ...base.test, name, isolate: true, include, env: { ...base.test.env, X_PEERS: name } },
  };
}

export default {
  test: {
    projects: [
      project("newest", ["src/**/*.test.ts", BUILDERS]),
      project(
        "oldest",
        ["src/user-queries/*.test.ts", "src/prisma-microseconds.test.ts", BUILDERS],
        OLDEST,
      ),
    ],
  },
};
