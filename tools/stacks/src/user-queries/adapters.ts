// Every adapter and recipe on one database. Each turns its entry in `QUERIES` into `all`, which runs the
// query with no pagination, and `page`.
import { page as drizzlePage } from "@x/ord-sql/drizzle";
import { page as kyselyPage } from "@x/ord-sql/kysely";
import { page as prismaPage } from "@x/ord-sql/prisma";
import * as drizzleOrm from "drizzle-orm";
import { drizzle as drizzle0 } from "drizzle-orm-0/node-postgres";
import * as pgCore0 from "drizzle-orm-0/pg-core";
import * as mysqlCore from "drizzle-orm/mysql-core";
import { drizzle as drizzleMysql } from "drizzle-orm/mysql2";
import { drizzle as drizzlePg } from "drizzle-orm/node-postgres";
import * as pgCore from "drizzle-orm/pg-core";
import createKnex from "knex";
import { Kysely, MysqlDialect, PostgresDialect } from "kysely";
import mysql from "mysql2";
import pg from "pg";
import { DataTypes, Sequelize } from "sequelize";
import { DataSource, EntitySchema } from "typeorm";
import { afterAll } from "vitest";
import { isOldest, openUserQueriesClient } from "../prisma-clients.js";
import * as recipes from "../recipes.js";

const tableOf = (table, integer, text) =>
  table("players", {
    id: integer(),
    tenant: integer(),
    name: text(),
    score: integer(),
    secret: text(),
  });

function plainAdapters(dialect, run) {
  const placeholder = (n) => (dialect === "postgres" ? `$${n}` : "?");
  const wrapped = (sql) => ({
    all: () => run(sql),
    async page(pages, args) {
      const query = pages.page({ sql }, args);
      return query.read(await run(query.sql, query.params));
    },
  });
  const fetched = (from, filter) => ({
    all: () => run(`select * from ${from} where ${filter}`),
    page: (pages, args) =>
      pages.fetch(
        args,
        ({ where, params, orderBy, keys, limit }) =>
          run(
            `select t.*, ${keys} from ${from} where (${filter}) and ${where} order by ${orderBy} limit ${limit}`,
            params,
          ),
        { placeholder },
      ),
  });
  return [
    ["page", "sql", (filter) => wrapped(`select * from players where ${filter}`)],
    ["page", "statement", wrapped],
    ["fetch", "sql", (filter) => fetched("players t", filter)],
    ["fetch", "statement", (sql) => fetched(`(${sql}) t`, "1 = 1")],
  ];
}

function builderAdapters(isPostgres, pool) {
  const kysely = new Kysely({
    dialect: new (isPostgres ? PostgresDialect : MysqlDialect)({ pool }),
  });
  const inKysely = (run) => (build) => {
    const query = build(kysely.selectFrom("players").selectAll());
    return {
      all: () => query.execute(),
      page: (pages, args) => run((db) => kyselyPage(db, query, pages, args)),
    };
  };
  const drizzle = (isPostgres ? drizzlePg : drizzleMysql)({ client: pool });
  const players = isPostgres
    ? tableOf(pgCore.pgTable, pgCore.integer, pgCore.text)
    : tableOf(mysqlCore.mysqlTable, mysqlCore.int, mysqlCore.text);
  const inDrizzle = (build) => {
    const query = build(drizzle.select().from(players), players, drizzleOrm, drizzle);
    return { all: () => query, page: (pages, args) => drizzlePage(drizzle, query, pages, args) };
  };
  return [
    ["Kysely", "kysely", inKysely((run) => run(kysely))],
    ["Kysely, in a transaction", "kysely", inKysely((run) => kysely.transaction().execute(run))],
    ["Drizzle", "drizzle", inDrizzle],
  ];
}

async function prismaAdapter(dialect, config) {
  const prisma = await openUserQueriesClient(dialect, config);
  return [
    "Prisma",
    "prisma",
    ({ client = (same) => same, ...query }) => ({
      all: () => client(prisma).player.findMany(query),
      page: (pages, args) => prismaPage(client(prisma).player, query, pages, args),
    }),
  ];
}

function knexRecipe(isPostgres, connection) {
  const postProcessResponse = (rows, context) => (context?.mask ? rows.map(context.mask) : rows);
  const knex = createKnex({
    client: isPostgres ? "pg" : "mysql2",
    connection,
    postProcessResponse,
  });
  afterAll(() => knex.destroy());
  return [
    "the Knex recipe",
    "knex",
    (build) => {
      const query = build(knex("players"));
      return {
        all: () => query,
        page: (pages, args) => recipes.withKnex(knex, query, pages, args),
      };
    },
  ];
}

async function typeOrmRecipe(connection, type) {
  const columns = {
    id: { type: Number, primary: true },
    tenant: { type: Number },
    name: { type: String },
    score: { type: Number },
    secret: { type: String },
  };
  const entities = Object.entries({
    plain: {},
    discreet: { secret: { type: String, select: false } },
    paranoid: { deletedAt: { type: Date, name: "deleted_at", deleteDate: true } },
  }).map(
    ([name, more]) =>
      new EntitySchema({ name, tableName: "players", columns: { ...columns, ...more } }),
  );
  const source = await new DataSource({ type, ...connection, entities }).initialize();
  afterAll(() => source.destroy());
  return [
    "the TypeORM recipe",
    "typeorm",
    (entry) => {
      const { entity = "plain", build = (same) => same } =
        typeof entry === "function" ? { build: entry } : entry;
      const query = build(source.getRepository(entity).createQueryBuilder("p"));
      return {
        all: () => query.getMany(),
        page: (pages, args) => recipes.withTypeOrm(query, pages, args),
      };
    },
  ];
}

function sequelizeRecipe(connection, dialect) {
  const sequelize = new Sequelize({ dialect, ...connection, logging: false });
  afterAll(() => sequelize.close());
  const { INTEGER, TEXT } = DataTypes;
  return [
    "the Sequelize recipe",
    "sequelize",
    ({ model, ...query }) => {
      const Player = sequelize.define(
        "player",
        { tenant: INTEGER, name: TEXT, score: INTEGER, secret: TEXT },
        { createdAt: false, updatedAt: false, underscored: true, ...model },
      );
      recipes.prepareSequelize(Player);
      return {
        all: () => Player.findAll(query),
        page: (pages, args) => recipes.withSequelize(Player, query, pages, args),
      };
    },
  ];
}

function postgresRecipes(pool) {
  const nested = (db, recipe) => (query) => ({
    all: () => db.query.players.findMany(query),
    page: (pages, args) => recipe(db, query, pages, args),
  });
  const old = drizzle0(pool, {
    schema: { players: tableOf(pgCore0.pgTable, pgCore0.integer, pgCore0.text) },
  });
  const players = tableOf(pgCore.pgTable, pgCore.integer, pgCore.text);
  const latest =
    !isOldest && drizzlePg({ client: pool, relations: drizzleOrm.defineRelations({ players }) });
  const jobs = (filter) => ({
    all: async () => (await pool.query(`select * from jobs where ${filter}`)).rows,
    page: (pages, args) => recipes.takeJobs(pool, filter, pages, args),
  });
  return [
    ...(latest ? [["the Drizzle 1.0 recipe", "nested", nested(latest, recipes.withDrizzle)]] : []),
    ["the Drizzle 0.45 recipe", "nested0", nested(old, recipes.withDrizzle0)],
    ["the job queue recipe", "sql", jobs],
  ];
}

/** Returns `[name, the field of a query that it reads, function]` for each adapter and recipe. */
export async function adaptersOn(dialect, config) {
  const isPostgres = dialect === "postgres";
  const pool = isPostgres ? new pg.Pool(config) : mysql.createPool(config);
  afterAll(() => pool.end());
  const run = async (sql, params) =>
    isPostgres
      ? (await pool.query(sql, params)).rows
      : (await pool.promise().query(sql, params))[0];
  const connection = { ...config, username: config.user };
  return [
    ...plainAdapters(dialect, run),
    ...builderAdapters(isPostgres, pool),
    await prismaAdapter(dialect, config),
    knexRecipe(isPostgres, config),
    await typeOrmRecipe(connection, dialect),
    sequelizeRecipe(connection, dialect),
    ...(isPostgres ? postgresRecipes(pool) : []),
  ];
}
