// A Prisma client on a new database of each kind, with the session in UTC or in New York.
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { PrismaMariaDb } from "@prisma/adapter-mariadb";
import { PrismaPg } from "@prisma/adapter-pg";
import { afterAll } from "vitest";
import { newMySql, newPostgres } from "./drivers.js";

export const PROVIDERS = { postgres: "postgresql", mysql: "mysql", sqlite: "sqlite" };

/** A server's zone tables are empty at first. */
const NEW_YORK_IN_MARIADB = [
  "insert ignore into mysql.time_zone values (1, 'N')",
  "insert ignore into mysql.time_zone_name values ('New York', 1)",
  "insert ignore into mysql.time_zone_transition_type values (1, 0, -18000, 0, 'EST'), (1, 1, -14400, 1, 'EDT')",
  "insert ignore into mysql.time_zone_transition values (1, 1741503600, 1), (1, 1762063200, 0)",
];

async function adaptersOf(dialect) {
  if (dialect === "postgres") {
    const config = await newPostgres();
    return (hasDst) =>
      new PrismaPg({ ...config, options: `-c timezone=${hasDst ? "America/New_York" : "UTC"}` });
  }
  if (dialect === "mysql") {
    const config = await newMySql(process.env.X_MARIADB_PORT);
    return (hasDst) =>
      new PrismaMariaDb({
        ...config,
        initSql: `set time_zone = '${hasDst ? "New York" : "+00:00"}'`,
      });
  }
  const folder = mkdtempSync(`${tmpdir()}/x-prisma-`);
  afterAll(() => rmSync(folder, { recursive: true }));
  return () => new PrismaLibSql({ url: `file:${folder}/db` });
}

export async function openPrisma(dialect) {
  const { Prisma, PrismaClient } = createRequire(import.meta.url)(
    `../.generated/${PROVIDERS[dialect]}`,
  );
  const adapterOf = await adaptersOf(dialect);
  const clients = [];
  afterAll(() => Promise.all(clients.map((client) => client.$disconnect())));
  const connect = ({ hasDst = false, ...options } = {}) => {
    clients.push(new PrismaClient({ adapter: adapterOf(hasDst), ...options }));
    return clients.at(-1);
  };

  const prisma = connect();
  const run = (sql) =>
    prisma.$executeRawUnsafe(dialect === "mysql" ? sql.replace(/"(\w+)"(?![:'])/g, "`$1`") : sql);
  if (dialect === "postgres") await run(`create type "Level" as enum ('low', 'mid', 'high')`);
  if (dialect === "mysql") for (const sql of NEW_YORK_IN_MARIADB) await run(sql);
  return { Prisma, prisma, connect, run };
}

export const isOldest = process.env.X_PEERS === "oldest";

/** Opens the client of `user-queries.prisma` on an existing database. */
export async function openUserQueriesClient(dialect, config, options) {
  const name = `${isOldest ? "prisma-oldest" : "prisma"}-${PROVIDERS[dialect]}`;
  const { PrismaClient, Prisma } = await import(`../.generated/${name}/client.ts`);
  if (Prisma.prismaVersion.client.startsWith("6.") !== isOldest) throw new Error("Wrong version");
  const adapter = dialect === "postgres" ? new PrismaPg(config) : new PrismaMariaDb(config);
  const prisma = new PrismaClient({ adapter, ...options });
  afterAll(() => prisma.$disconnect());
  return prisma;
}
