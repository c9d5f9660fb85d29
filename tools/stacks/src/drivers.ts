// Each driver, on a database of its own. `scripts/with-servers.js` starts the servers.
import { createClient } from "@libsql/client";
import mariadb from "mariadb";
import { Miniflare } from "miniflare";
import mysql from "mysql2/promise";
import pg from "pg";
import postgres4 from "postgres";
import postgres3 from "postgres-3";

const host = "127.0.0.1";
let count = 0;
const newName = () => `stack${process.pid}_${count++}`;

export async function newPostgres() {
  const server = { host, port: Number(process.env.X_POSTGRES_PORT), user: "postgres" };
  const [admin, database] = [new pg.Pool(server), newName()];
  await admin.query(`create database ${database}`);
  await admin.end();
  return { ...server, database };
}

export const MYSQL_SERVERS = Object.entries({
  MariaDB: process.env.X_MARIADB_PORT,
  MySQL: process.env.X_MYSQL_PORT,
}).filter(([, port]) => port);

export async function newMySql(port) {
  const server = { host, port: Number(port), user: "root" };
  const [admin, database] = [await mysql.createConnection(server), newName()];
  await admin.query(`create database ${database} character set utf8mb4`);
  await admin.end();
  return { ...server, database };
}

const withPostgresJs = (postgres) => (config) => {
  const sql = postgres({ ...config, max: 1, onnotice() {} });
  return { query: (text, params = []) => sql.unsafe(text, params), close: () => sql.end() };
};

const withMysql2 = (method) => async (config) => {
  const connection = await mysql.createConnection({ ...config, maxPreparedStatements: 100 });
  const query = async (sql, params) =>
    (await connection[params?.length ? method : "query"](sql, params))[0];
  return { query, close: () => connection.end() };
};

export const POSTGRES_DRIVERS = Object.entries({
  pg(config) {
    const pool = new pg.Pool({ ...config, max: 1 });
    return {
      query: async (sql, params) => (await pool.query(sql, params)).rows,
      close: () => pool.end(),
    };
  },
  "postgres.js 3": withPostgresJs(postgres3),
  "postgres.js 4": withPostgresJs(postgres4),
});

export const MYSQL_DRIVERS = Object.entries({
  "mysql2's query": withMysql2("query"),
  "mysql2's execute": withMysql2("execute"),
  async mariadb(config) {
    const connection = await mariadb.createConnection(config);
    return { query: (sql, params) => connection.query(sql, params), close: () => connection.end() };
  },
});

export const SQLITE_DRIVERS = Object.entries({
  libSQL() {
    const client = createClient({ url: ":memory:" });
    return {
      query: async (sql, args = []) => (await client.execute({ sql, args })).rows,
      close: () => client.close(),
    };
  },
  async D1() {
    const worker = new Miniflare({
      modules: true,
      script: "export default {}",
      d1Databases: ["DB"],
      cf: false,
      host,
    });
    const db = await worker.getD1Database("DB");
    const query = async (sql, params = []) =>
      (
        await db
          .prepare(sql)
          .bind(...params)
          .all()
      ).results;
    return { query, close: () => worker.dispose() };
  },
});
