import { PGlite } from "@electric-sql/pglite";
import pg from "pg";
import postgres from "postgres";

const port = Number(process.env.X_POSTGRES_PORT);
const server = { host: "127.0.0.1", port, user: "postgres" };

const openers = {
  async PGlite() {
    const db = await PGlite.create();
    return {
      query: async (sql, values) => (await db.query(sql, values)).rows,
      close: () => db.close(),
    };
  },
  async "node-postgres"() {
    const client = new pg.Client(server);
    await client.connect();
    return {
      query: async (sql, values) => (await client.query(sql, values)).rows,
      close: () => client.end(),
    };
  },
  "postgres.js"() {
    const client = postgres({ ...server, max: 1 });
    return { query: (sql, values) => client.unsafe(sql, values), close: () => client.end() };
  },
};

/** The two real drivers where `npm run test:servers` has started a server, and otherwise PGlite. */
export const drivers = Object.entries(openers).filter(([name]) => (name === "PGlite") === !port);
