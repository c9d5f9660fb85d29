// Each engine, reached raw and through both builders. `npm run test:servers` starts the real ones.
import { PGlite } from "@electric-sql/pglite";
import { scaled } from "@x/internal/testing";
import * as mysqlCore from "drizzle-orm/mysql-core";
import { drizzle as drizzleMysql } from "drizzle-orm/mysql2";
import { drizzle as drizzlePg } from "drizzle-orm/node-postgres";
import * as pgCore from "drizzle-orm/pg-core";
import { drizzle as drizzlePglite } from "drizzle-orm/pglite";
import * as sqliteCore from "drizzle-orm/sqlite-core";
import { drizzle as drizzleProxy } from "drizzle-orm/sqlite-proxy";
import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from "kysely";
import mysql from "mysql2";
import sqlite from "node-sqlite3-wasm";
import pg from "pg";

export const postgresServer = {
  host: "127.0.0.1",
  port: Number(process.env.X_POSTGRES_PORT),
  user: "postgres",
};
const newestPostgresPort = Number(process.env.X_POSTGRES_18_PORT);
const mariaDbServer = { host: "127.0.0.1", port: Number(process.env.X_MARIADB_PORT), user: "root" };

/** Test files run side by side, so each has a database of its own. */
let opened = 0;
const newDatabase = () => `test${process.pid}_${opened++}`;

const inPostgres = { dialect: "postgres", core: pgCore, table: pgCore.pgTable };

export const openers = {
  async PGlite() {
    const db = await PGlite.create();
    const client = {
      query: async (sql, values) => ({ ...(await db.query(sql, values)), command: "SELECT" }),
      release() {},
    };
    return {
      ...inPostgres,
      query: async (sql, values) => (await db.query(sql, values)).rows,
      kysely: new Kysely({
        dialect: new PostgresDialect({ pool: { connect: async () => client } }),
      }),
      drizzle: drizzlePglite({ client: db }),
      close: () => db.close(),
    };
  },
  SQLite() {
    const db = new sqlite.Database();
    const prepare = (sql) => ({ reader: true, all: (values) => db.all(sql, values) });
    return {
      dialect: "sqlite",
      core: sqliteCore,
      table: sqliteCore.sqliteTable,
      db,
      query: async (sql, values) => db.all(sql, values),
      kysely: new Kysely({ dialect: new SqliteDialect({ database: { prepare } }) }),
      drizzle: drizzleProxy(async (sql, values) => ({ rows: arraysFrom(db, sql, values) })),
      close: () => db.close(),
    };
  },
  "PostgreSQL 18": () => openers.PostgreSQL({ ...postgresServer, port: newestPostgresPort }),
  async PostgreSQL(server = postgresServer) {
    const database = newDatabase();
    const admin = new pg.Pool(server);
    await admin.query(`create database ${database}`);
    await admin.end();
    const pool = new pg.Pool({ ...server, database, max: 1 });
    return {
      ...inPostgres,
      query: async (sql, values) => (await pool.query(sql, values)).rows,
      kysely: new Kysely({ dialect: new PostgresDialect({ pool }) }),
      drizzle: drizzlePg({ client: pool }),
      close: () => pool.end(),
    };
  },
  async MariaDB() {
    const database = newDatabase();
    const admin = mysql.createPool(mariaDbServer).promise();
    await admin.query(`create database ${database} character set utf8mb4`);
    await admin.end();
    const pool = mysql.createPool({
      ...mariaDbServer,
      database,
      connectionLimit: 1,
      maxPreparedStatements: 100,
    });
    return {
      dialect: "mysql",
      core: mysqlCore,
      table: mysqlCore.mysqlTable,
      // The builders fill in parameters on the client, so here the server does.
      query: async (sql, values) =>
        (
          await (values?.length ? pool.promise().execute(sql, values) : pool.promise().query(sql))
        )[0],
      kysely: new Kysely({ dialect: new MysqlDialect({ pool }) }),
      drizzle: drizzleMysql({ client: pool }),
      close: () => pool.promise().end(),
    };
  },
};

/** Drizzle wants each row as an array, and this driver would merge two columns with the same name. */
function arraysFrom(db, sql, values) {
  return db.all(`select * from (${sql})`, values).map(Object.values);
}

const names = postgresServer.port
  ? ["PostgreSQL", ...(newestPostgresPort ? ["PostgreSQL 18"] : []), "MariaDB"]
  : scaled(["SQLite"], ["PGlite", "SQLite"]);
export const engines = names.map((name) => [name, openers[name]]);

/** Writes `$1` as the engine does. Each must come once, in order. */
export const forEngine = ({ dialect }, sql) =>
  dialect === "postgres" ? sql : sql.replace(/\$\d+/g, "?");

export function insert(engine, table, values) {
  const places = values.map((_, i) => `$${i + 1}`).join(", ");
  return engine.query(forEngine(engine, `insert into ${table} values (${places})`), values);
}

/** The function that fetches a page of a raw query. */
export const rawPages = (engine, pages, sql, params) => async (pageArguments) => {
  const query = pages.page({ sql: forEngine(engine, sql), params }, pageArguments);
  return query.read(await engine.query(query.sql, query.params));
};

/** The same through `fetch`, for a query that ends in its own WHERE. */
export const fetchedPages = (engine, pages, from) => (pageArguments) =>
  pages.fetch(
    pageArguments,
    ({ where, params, orderBy, keys, limit }) =>
      engine.query(
        `select t.*, ${keys} from ${from} and ${where} order by ${orderBy} limit ${limit}`,
        params,
      ),
    engine.dialect === "postgres" ? { placeholder: (n) => `$${n}` } : {},
  );
