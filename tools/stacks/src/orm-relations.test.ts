// Each ORM recipe over plain, renamed, to-one and to-many queries. A walk is correct, with every child
// row, or it ends in one of our errors.
import * as O from "@x/ord";
import { keyset } from "@x/ord-sql";
import { defineRelations } from "drizzle-orm";
import { relations as relationsOf } from "drizzle-orm-0";
import { drizzle as drizzle0 } from "drizzle-orm-0/node-postgres";
import * as pgCore0 from "drizzle-orm-0/pg-core";
import { drizzle } from "drizzle-orm/node-postgres";
import * as pgCore from "drizzle-orm/pg-core";
import createKnex from "knex";
import pg from "pg";
import { DataTypes, Sequelize } from "sequelize";
import { DataSource, EntitySchema } from "typeorm";
import { afterAll, expect, test } from "vitest";
import { walk } from "../../../packages/ord-sql/test/walk.js";
import { newPostgres } from "./drivers.js";
import {
  prepareSequelize,
  withDrizzle,
  withDrizzle0,
  withKnex,
  withSequelize,
  withTypeOrm,
} from "./recipes.js";

const config = await newPostgres();
const pool = new pg.Pool(config);
await pool.query(`
  create table clubs as select n as id, 'c' || (9 - n) as title from generate_series(0, 2) n;
  create table players as select n as id, 1 as team, nullif(n * 7 % 5, 0) as best_score, n % 3 as club_id from generate_series(1, 14) n;
  create table goals as select n as id, n * n % 13 as player_id from generate_series(1, 30) n;
  create view scorers as select players.*, goals.id as goal from players left join goals on player_id = players.id`);
const { rows: goals } = await pool.query("select * from goals");

const knex = createKnex({ client: "pg", connection: config });
const connection = { ...config, username: config.user };

const id = { type: Number, primary: true };
const source = await new DataSource({
  type: "postgres",
  ...connection,
  entities: [
    { name: "clubs", columns: { id, title: { type: String } } },
    {
      name: "goals",
      columns: { id },
      relations: {
        player: { type: "many-to-one", target: "players", joinColumn: { name: "player_id" } },
      },
    },
    {
      name: "players",
      columns: { id, team: { type: Number }, bestScore: { type: Number, name: "best_score" } },
      relations: {
        club: { type: "many-to-one", target: "clubs", joinColumn: { name: "club_id" } },
        goals: { type: "one-to-many", target: "goals", inverseSide: "player" },
      },
    },
  ].map((entity) => new EntitySchema(entity)),
}).initialize();

const sequelize = new Sequelize({
  dialect: "postgres",
  ...connection,
  logging: false,
  define: { timestamps: false, underscored: true },
});
const Player = sequelize.define("player", {
  team: DataTypes.INTEGER,
  bestScore: DataTypes.INTEGER,
});
prepareSequelize(Player);
const Club = Player.belongsTo(sequelize.define("club", { title: DataTypes.TEXT }));
const Goals = Player.hasMany(sequelize.define("goal", {}));

const tablesOf = ({ pgTable, integer, text }) => ({
  players: pgTable("players", { id: integer(), team: integer(), bestScore: integer("best_score") }),
  goals: pgTable("goals", { id: integer(), playerId: integer("player_id") }),
  clubs: pgTable("clubs", { id: integer(), title: text() }),
});
const db = drizzle({
  client: pool,
  relations: defineRelations(tablesOf(pgCore), (r) => ({
    players: { goals: r.many.goals({ from: r.players.id, to: r.goals.playerId }) },
  })),
});
const old = tablesOf(pgCore0);
const db0 = drizzle0(pool, {
  schema: {
    ...old,
    ofPlayers: relationsOf(old.players, ({ many }) => ({ goals: many(old.goals) })),
    ofGoals: relationsOf(old.goals, ({ one }) => ({
      player: one(old.players, { fields: [old.goals.playerId], references: [old.players.id] }),
    })),
  },
});
afterAll(() => Promise.all([pool.end(), knex.destroy(), source.destroy(), sequelize.close()]));

const inKnex = (query) => (pages, args) => withKnex(knex, query, pages, args);
const inTypeOrm = (relation) => (pages, args) => {
  const query = source.getRepository("players").createQueryBuilder("p");
  return withTypeOrm(
    relation ? query.leftJoinAndSelect(`p.${relation}`, relation) : query,
    pages,
    args,
  );
};
const inSequelize = (query) => (pages, args) => withSequelize(Player, query, pages, args);
const withGoals = { with: { goals: true } };

const named = { bestScore: "best_score" };
const qualified = (table, more) => ({
  id: { sql: `${table}.id` },
  bestScore: { sql: `${table}.best_score` },
  ...more,
});
const title = { title: { sql: "club.title" } };

test.each([
  ["Knex, renamed", inKnex(knex("players")), named, "correct"],
  [
    "Knex, to-one",
    inKnex(
      knex("players").joinRaw("join (select id as club, title from clubs) club on club = club_id"),
    ),
    { ...named, title: "title" },
    "correct",
  ],
  ["Knex, to-many", inKnex(knex("scorers")), named, "DUPLICATE_KEYS"],
  ["TypeORM, renamed", inTypeOrm(), qualified("p"), "correct"],
  ["TypeORM, to-one", inTypeOrm("club"), qualified("p", title), "correct"],
  ["TypeORM, to-many", inTypeOrm("goals"), qualified("p"), /INCONSISTENT_PAGE|DUPLICATE_KEYS/],
  ["Sequelize, underscored", inSequelize({}), named, "correct"],
  ["Sequelize, to-one", inSequelize({ include: Club }), qualified("player", title), "correct"],
  ["Sequelize, to-many", inSequelize({ include: Goals }), qualified("player"), "INCONSISTENT_PAGE"],
  [
    "Sequelize, to-many in a subquery",
    inSequelize({ include: Goals, subQuery: true }),
    { id: { sql: "player.id" } },
    /correct|INCONSISTENT_PAGE/,
  ],
  [
    "Sequelize, separate",
    inSequelize({ include: { association: Goals, separate: true } }),
    named,
    "correct",
  ],
  [
    "Drizzle 1.0, renamed and to-many",
    (pages, args) => withDrizzle(db, withGoals, pages, args),
    named,
    "correct",
  ],
  [
    "Drizzle 0.45, renamed and to-many",
    (pages, args) => withDrizzle0(db0, withGoals, pages, args),
    named,
    "correct",
  ],
])("%s", async (_, recipe, columns, outcome) => {
  const fields = {
    ...(columns.title && { title: O.codePoint }),
    ...(columns.bestScore && { bestScore: O.nullsFirst(O.number) }),
    id: O.reverse(O.number),
  };
  const pages = keyset(O.struct(fields), { dialect: "postgres", unique: "id", columns });
  const ordering = [
    columns.title && "club_id desc",
    columns.bestScore && "best_score nulls first",
    "id desc",
  ].filter(Boolean);
  const { rows } = await pool.query(`select id from players order by ${ordering}`);

  for (const size of [1, 2, 3, 20]) {
    for (const isBackwards of [false, true]) {
      const found = await walk((args) => recipe(pages, args), size, isBackwards).catch(
        (error) => error,
      );
      expect(found instanceof Error ? `${found.code} ${found.message}` : "correct").toMatch(
        outcome,
      );
      if (found instanceof Error) continue;
      expect(found.map((row) => row.id)).toEqual(rows.map((row) => row.id));
      for (const player of found.filter((row) => row.goals)) {
        expect(player.goals).toHaveLength(
          goals.filter((goal) => goal.player_id === player.id).length,
        );
      }
    }
  }
});

test("Knex finds no parameter inside a listed value on SQLite", async () => {
  const sqlite = createKnex({ client: "sqlite3", useNullAsDefault: true });
  const pages = keyset(O.struct({ name: O.explicit(["b?"]), id: O.number }), {
    dialect: "sqlite",
    unique: "id",
  });
  let statement;
  await pages.fetch(
    { first: 1, after: pages.cursorAt({ name: "b?" }) },
    ({ where, params, orderBy }) => {
      statement = sqlite("t").whereRaw(where, params).orderByRaw(orderBy).toSQL();
      return [];
    },
  );
  expect(statement.sql.split("?")).toHaveLength(statement.bindings.length + 1);
});
