import { readFileSync } from "node:fs";
import * as O from "@x/ord";
import { keyset } from "@x/ord-sql";
import { defineRelations } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { integer, pgTable, text, timestamp } from "drizzle-orm/pg-core";
import createKnex from "knex";
import pg from "pg";
import { DataTypes, Sequelize } from "sequelize";
import { DataSource, EntitySchema } from "typeorm";
import { afterAll, describe, expect, test } from "vitest";
import { walk } from "../../../packages/ord-sql/test/walk.js";
import { newPostgres } from "./drivers.js";
import {
  prepareSequelize,
  takeJobs,
  withDrizzle,
  withKnex,
  withSequelize,
  withTypeOrm,
} from "./recipes.js";

const config = await newPostgres();
const pool = new pg.Pool(config);
const NAMES = ["a?", ":key1", "$1", "it's"];
const insert = (id) =>
  pool.query(
    `insert into players values ($1, $2, $3, $4, '2025-01-01'::timestamptz + $5 * interval '1 microsecond')`,
    [id, id % 3, NAMES[id % 4], id % 5 ? id % 7 : null, id % 2],
  );
await pool.query(
  "create table players (id integer primary key, team integer, name text, score integer, at timestamptz)",
);
await pool.query(
  "create table goals as select n as id, n % 20 as player from generate_series(1, 60) n",
);

const knex = createKnex({ client: "pg", connection: config });

class Entity {}
const columns = {
  id: { type: Number, primary: true },
  team: { type: Number },
  name: { type: String },
  score: { type: Number },
  at: { type: "timestamptz" },
};
const entities = [
  new EntitySchema({ name: "Entity", target: Entity, tableName: "players", columns }),
];
const source = await new DataSource({
  type: "postgres",
  ...config,
  username: config.user,
  entities,
}).initialize();

const sequelize = new Sequelize({
  dialect: "postgres",
  ...config,
  username: config.user,
  logging: false,
});
const { INTEGER, TEXT, DATE } = DataTypes;
const Model = sequelize.define(
  "player",
  { team: INTEGER, name: TEXT, score: INTEGER, at: DATE },
  { timestamps: false },
);

prepareSequelize(Model);

const tables = {
  players: pgTable("players", {
    id: integer(),
    team: integer(),
    name: text(),
    score: integer(),
    at: timestamp({ withTimezone: true }),
  }),
  goals: pgTable("goals", { id: integer(), player: integer() }),
};
const relations = defineRelations(tables, (r) => ({
  players: { goals: r.many.goals({ from: r.players.id, to: r.goals.player }) },
}));
const db = drizzle({ client: pool, relations });

afterAll(() => Promise.all([pool.end(), knex.destroy(), source.destroy(), sequelize.close()]));

const FIELDS = ["id", "team", "name", "score", "at"];
const fields = { id: O.number, name: O.codePoint, score: O.nullsLast(O.number), at: O.date };
const players = O.sortable(fields, {
  tiebreak: "id",
  computed: { rank: O.struct({ name: O.explicit(NAMES) }) },
});

const teams = [1, 2];
const inTypeOrm = source.getRepository(Entity).createQueryBuilder("p");

describe.each([
  [
    "Knex",
    withKnex.bind(null, knex, knex("players").where({ team: 1 }).orWhere({ team: 2 })),
    Object,
    FIELDS,
  ],
  [
    "TypeORM",
    withTypeOrm.bind(null, inTypeOrm.where({ team: 1 }).orWhere({ team: 2 })),
    Entity,
    FIELDS,
  ],
  ["Sequelize", withSequelize.bind(null, Model, { where: { team: teams } }), Model, FIELDS],
  [
    "Drizzle",
    withDrizzle.bind(null, db, { where: { team: { OR: teams } }, with: { goals: true } }),
    Object,
    [...FIELDS, "goals"],
  ],
])("%s", (_, recipe, Class, names) => {
  test.each([
    ["name,-score", 'name collate "C", score desc nulls last, id'],
    ["score,-at,-id", "score, at desc, id desc"],
    ["-rank", `array_position($1, name) desc, id`],
  ])(
    "by %s, a row is returned once and in order, while others are inserted and deleted",
    async (request, ordering) => {
      const pages = keyset(players.parse(request), { dialect: "postgres", unique: "id" });
      for (const isBackwards of [false, true]) {
        await pool.query("truncate players");
        for (let id = 0; id < 45; id++) await insert(id);
        const { rows } = await pool.query(
          `select id from players where team in (${teams}) order by ${ordering}`,
          request === "-rank" ? [NAMES] : [],
        );
        let next = 100;
        const seen = await walk(
          (args) => recipe(pages, args),
          3,
          isBackwards,
          async (nodes) => {
            await pool.query("delete from players where id = $1", [
              nodes.at(isBackwards ? 0 : -1).id,
            ]);
            await insert(next++);
          },
        );
        const ids = seen.map(({ id }) => id);
        expect(ids.filter((id) => id < 100)).toEqual(rows.map(({ id }) => id));
        expect(new Set(ids).size).toBe(ids.length);
        expect(seen[0]).toBeInstanceOf(Class);
        expect(Object.keys(JSON.parse(JSON.stringify(seen[0])))).toEqual(names);
      }
    },
  );
});

test("a page of ten jobs locks at most eleven, and a second worker takes others", async () => {
  await pool.query(
    "create table jobs as select n as id, n % 3 as priority, false as done from generate_series(1, 10000) n",
  );
  const pages = keyset(O.struct({ priority: O.reverse(O.number), id: O.number }), {
    dialect: "postgres",
    unique: "id",
  });
  const workers = [await pool.connect(), await pool.connect()];
  for (const worker of workers) await worker.query("begin");
  const first = await takeJobs(workers[0], "not done", pages, {
    first: 10,
    after: pages.cursorAt({ priority: 2, id: 9990 }),
  });
  const free = await pool.query("select from jobs for update skip locked");
  const second = await takeJobs(workers[1], "not done", pages, { first: 10 });
  for (const worker of workers) await worker.query("rollback").finally(() => worker.release());
  expect(10_000 - free.rowCount).toBe(11);
  expect(new Set([...first.nodes, ...second.nodes].map(({ id }) => id)).size).toBe(20);
});

test.each([
  ["an order", (query) => query.orderBy("team"), "an order of its own"],
  ["an offset", (query) => query.offset(2), "an offset of its own"],
  ["orWhere", (query) => query.where({ team: 1 }).orWhere({ team: 2 }), "in parentheses"],
  ["a raw OR", (query) => query.whereRaw("team = 1 or team = 2"), "in parentheses"],
])("clauses that are added directly to a Knex query with %s throw", async (_, build, cause) => {
  const pages = keyset(players.parse("score"), { dialect: "postgres", unique: "id" });
  const run = ({ where, params, orderBy, keys, limit }) =>
    build(knex("players"))
      .select("*", knex.raw(keys))
      .whereRaw(where, params)
      .orderByRaw(orderBy)
      .limit(limit);
  await expect(walk((args) => pages.fetch(args, run), 3)).rejects.toThrow(cause);
});

test("the manual shows each recipe as it is run here", () => {
  const squeezed = (text) => text.replace(/,?\s*([)}\]])/g, "$1").replace(/\s+/g, "");
  const recipes = [
    ...readFileSync("src/recipes.ts", "utf8").matchAll(/#region.*([^]*?)\/\/ #endregion/g),
  ];
  const shown = [
    ...readFileSync("../../apps/docs/recipes/orms.md", "utf8").matchAll(/```js.*([^]*?)```/g),
  ];
  expect(recipes).toHaveLength(7);
  expect(shown.map(([, code]) => squeezed(code))).toEqual(
    recipes.map(([, code]) => squeezed(code).replace("constpage=", "constpage=await")),
  );
  const [, inEtcd] = /#region.*([^]*?)\/\/ #endregion/.exec(
    readFileSync("src/etcd-recipe.ts", "utf8"),
  );
  expect(squeezed(readFileSync("../../apps/docs/recipes/etcd.md", "utf8"))).toContain(
    squeezed(inEtcd),
  );
});
