// Queries as users write them, each in every builder that can express it.
import { literal, Op } from "sequelize";
import { sql as kyselySql } from "kysely";

const OR = "tenant = 1 or score = 2";

const mask = (row) => ({ ...row, secret: "***" });
const maskResult = async ({ result }) => ({ ...result, rows: result.rows.map(mask) });

/** A Kysely plugin that decides from the query whether to change its result. */
function maskSelects() {
  const selects = new WeakSet();
  return {
    transformQuery({ node, queryId }) {
      if (node.kind === "SelectQueryNode") selects.add(queryId);
      return node;
    },
    transformResult: async (args) => (selects.has(args.queryId) ? maskResult(args) : args.result),
  };
}

const extended = (findMany) => (prisma) => prisma.$extends({ query: { player: { findMany } } });

/**
 * `count` is the number of rows, so that a query cannot be wrong in the same way on both sides.
 * `throwsIn` lists the builders whose pages are an error instead.
 *
 * `sql` is a filter, and `statement` is a whole query. `drizzle` changes a select, and `nested` and
 * `nested0` are the options of `findMany` in Drizzle 1.0 and 0.45.
 */
export const QUERIES = {
  "no condition": {
    count: 24,
    sql: "1 = 1",
    kysely: (query) => query,
    drizzle: (query) => query,
    prisma: {},
    knex: (query) => query,
    typeorm: (query) => query,
    sequelize: {},
    nested: {},
    nested0: {},
  },
  "an empty AND": {
    count: 24,
    kysely: (query) => query.where((eb) => eb.and([])),
    drizzle: (query, _, { and }) => query.where(and()),
    prisma: { where: { AND: [], NOT: [] } },
    knex: (query) => query.where({}),
    typeorm: (query) => query.where({}),
    sequelize: { where: { [Op.and]: [] } },
    nested: { where: {} },
    nested0: { where: (_, { and }) => and() },
  },
  "an empty OR": {
    count: 0,
    sql: "1 = 0",
    kysely: (query) => query.where((eb) => eb.or([])),
    prisma: { where: { OR: [] } },
    sequelize: { where: { [Op.or]: [] } },
  },
  "an empty OR that the ORM ignores": {
    count: 24,
    drizzle: (query, _, { or }) => query.where(or()),
    prisma: { where: { AND: { OR: [] } } },
    typeorm: (query) => query.where([]),
    nested0: { where: (_, { or }) => or() },
  },
  "an empty list": {
    count: 0,
    drizzle: (query, { id }, { inArray }) => query.where(inArray(id, [])),
    prisma: { where: { id: { in: [] } } },
    knex: (query) => query.whereIn("id", []),
    sequelize: { where: { id: [] } },
    nested: { where: { id: { in: [] } } },
    nested0: { where: ({ id }, { inArray }) => inArray(id, []) },
  },
  "an OR of undefined conditions": {
    count: 0,
    prisma: { where: { OR: [{ name: { contains: undefined } }] } },
  },
  "undefined conditions": {
    count: 24,
    drizzle: (query) => query.where(undefined),
    prisma: { where: { tenant: undefined, AND: undefined, OR: undefined } },
    sequelize: { where: undefined },
    nested0: { where: undefined },
  },
  "a top-level OR": {
    count: 12,
    sql: OR,
    kysely: (query) => query.where((eb) => eb("tenant", "=", 1).or("score", "=", 2)),
    drizzle: (query, { tenant, score }, { or, eq }) => query.where(or(eq(tenant, 1), eq(score, 2))),
    prisma: { where: { OR: [{ tenant: 1 }, { score: 2 }] } },
    knex: (query) => query.where({ tenant: 1 }).orWhere({ score: 2 }),
    typeorm: (query) => query.where({ tenant: 1 }).orWhere({ score: 2 }),
    sequelize: { where: { [Op.or]: [{ tenant: 1 }, { score: 2 }] } },
    nested: { where: { OR: [{ tenant: 1 }, { score: 2 }] } },
    nested0: { where: ({ tenant, score }, { or, eq }) => or(eq(tenant, 1), eq(score, 2)) },
  },
  "a top-level OR in raw text": {
    count: 12,
    kysely: (query) => query.where(kyselySql.raw(OR)),
    drizzle: (query, _, { sql }) => query.where(sql.raw(OR)),
    knex: (query) => query.whereRaw("tenant = ? or score = ?", [1, 2]),
    typeorm: (query) => query.where("tenant = :key1 or score = :key2", { key1: 1, key2: 2 }),
    sequelize: { where: literal("tenant = ? or score = ?"), replacements: [1, 2] },
    nested: { where: { RAW: (_, { sql }) => sql.raw(OR) } },
    nested0: { where: (_, { sql }) => sql.raw(OR) },
  },
  "a top-level NOT": {
    count: 16,
    sql: "not tenant = 1",
    kysely: (query) => query.where((eb) => eb.not(eb("tenant", "=", 1))),
    drizzle: (query, { tenant }, { not, eq }) => query.where(not(eq(tenant, 1))),
    prisma: { where: { NOT: { tenant: 1 } } },
    knex: (query) => query.whereNot({ tenant: 1 }),
    typeorm: (query) => query.where("not tenant = 1"),
    sequelize: { where: { [Op.not]: { tenant: 1 } } },
    nested: { where: { NOT: { tenant: 1 } } },
    nested0: { where: ({ tenant }, { not, eq }) => not(eq(tenant, 1)) },
  },
  "an AND beside other conditions": {
    count: 4,
    prisma: { where: { tenant: 1, AND: { id: { lt: 12 } } } },
    sequelize: { where: { tenant: 1, [Op.and]: [{ id: { [Op.lt]: 12 } }] } },
    nested: { where: { tenant: 1, AND: [{ id: { lt: 12 } }] } },
  },
  "an order": {
    count: 24,
    throwsIn: ["prisma"],
    statement: "select * from players order by tenant desc",
    kysely: (query) => query.orderBy("tenant", "desc"),
    drizzle: (query, { tenant }, { desc }) => query.orderBy(desc(tenant)),
    prisma: { orderBy: { tenant: "desc" } },
    knex: (query) => query.orderBy("tenant", "desc"),
    typeorm: (query) => query.orderBy("p.tenant", "DESC"),
    sequelize: { order: [["tenant", "DESC"]] },
    nested: { orderBy: { tenant: "desc" } },
    nested0: { orderBy: ({ tenant }, { desc }) => desc(tenant) },
  },
  "a limit": {
    count: 7,
    throwsIn: ["prisma", "typeorm", "sequelize", "nested", "nested0"],
    statement: "select * from players order by id desc limit 7",
    kysely: (query) => query.orderBy("id", "desc").limit(7),
    drizzle: (query, { id }, { desc }) => query.orderBy(desc(id)).limit(7),
    prisma: { take: 7 },
    knex: (query) => query.orderBy("id", "desc").limit(7),
    typeorm: (query) => query.take(7),
    sequelize: { limit: 7 },
    nested: { limit: 7 },
    nested0: { limit: 7 },
  },
  "an offset": {
    count: 19,
    throwsIn: ["prisma", "typeorm", "sequelize", "nested", "nested0"],
    statement: "select * from players order by id limit 99 offset 5",
    kysely: (query) => query.orderBy("id").limit(99).offset(5),
    drizzle: (query, { id }) => query.orderBy(id).limit(99).offset(5),
    prisma: { skip: 5 },
    knex: (query) => query.orderBy("id").offset(5),
    typeorm: (query) => query.limit(99).offset(5),
    sequelize: { offset: 5 },
    nested: { offset: 5 },
    nested0: { offset: 5 },
  },
  "hidden columns": {
    count: 24,
    hides: true,
    statement: "select id, name, score from players",
    kysely: (query) => query.clearSelect().select(["id", "name", "score"]),
    drizzle: (_, players, __, db) =>
      db.select({ id: players.id, name: players.name, score: players.score }).from(players),
    prisma: { omit: { secret: true } },
    knex: (query) => query.select("id", "name", "score"),
    typeorm: (query) => query.select(["p.id", "p.name", "p.score"]),
    sequelize: { attributes: { exclude: ["secret"] } },
    nested: { columns: { secret: false } },
    nested0: { columns: { secret: false } },
  },
  "columns that a scope hides": {
    count: 24,
    hides: true,
    prisma: { client: extended(({ args, query }) => query({ ...args, omit: { secret: true } })) },
    typeorm: { entity: "discreet" },
    sequelize: { model: { defaultScope: { attributes: ["id", "name", "score"] } } },
  },
  "columns that a scope excludes": {
    count: 24,
    hides: true,
    sequelize: { model: { defaultScope: { attributes: { exclude: ["secret"] } } } },
  },
  "a masked column": {
    count: 24,
    hides: true,
    kysely: (query) =>
      query.withPlugin({ transformQuery: ({ node }) => node, transformResult: maskResult }),
    prisma: {
      client: (prisma) =>
        prisma.$extends({ result: { player: { secret: { compute: () => "***" } } } }),
    },
    knex: (query) => query.queryContext({ mask }),
  },
  "a column that is masked by the kind of query": {
    count: 24,
    hides: true,
    kysely: (query) => query.withPlugin(maskSelects()),
  },
  "a plugin that drops rows": {
    count: 8,
    throwsIn: ["kysely"],
    kysely: (query) =>
      query.withPlugin({
        transformQuery: ({ node }) => node,
        transformResult: async ({ result }) => ({
          rows: result.rows.filter(({ tenant }) => tenant === 1),
        }),
      }),
  },
  "a scope with an AND": {
    count: 8,
    prisma: {
      client: extended(({ args, query }) =>
        query({ ...args, where: { AND: [args.where ?? {}, { tenant: 1 }] } }),
      ),
    },
    sequelize: { model: { defaultScope: { where: { [Op.and]: [{ tenant: 1 }] } } } },
  },
  "a scope with an OR": {
    count: 12,
    sequelize: { model: { defaultScope: { where: { [Op.or]: [{ tenant: 1 }, { score: 2 }] } } } },
  },
  "a scope with a limit": {
    count: 7,
    throwsIn: ["sequelize"],
    sequelize: { model: { defaultScope: { limit: 7 } } },
  },
  "a scope that the filter overrides": {
    count: 8,
    prisma: {
      client: extended(({ args, query }) =>
        query({ ...args, where: { tenant: 1, ...args.where } }),
      ),
      where: { tenant: 2 },
    },
    sequelize: { model: { defaultScope: { where: { tenant: 1 } } }, where: { tenant: 2 } },
  },
  "a hook that requires a condition": {
    count: 8,
    prisma: {
      client: extended(({ args, query }) =>
        args.where.tenant ? query(args) : Promise.reject(new Error("No tenant")),
      ),
      where: { tenant: 2 },
    },
    sequelize: {
      model: {
        hooks: {
          beforeFind: ({ where }) => where.tenant || Promise.reject(new Error("No tenant")),
        },
      },
      where: { tenant: 2 },
    },
  },
  "soft deletes": {
    count: 18,
    prisma: {
      client: extended(({ args, query }) =>
        query({ ...args, where: { deletedAt: null, ...args.where } }),
      ),
    },
    typeorm: { entity: "paranoid" },
    sequelize: { model: { paranoid: true } },
  },
  "soft deletes with an OR": {
    count: 10,
    typeorm: { entity: "paranoid", build: (query) => query.where(OR) },
    sequelize: { model: { paranoid: true }, where: { [Op.or]: [{ tenant: 1 }, { score: 2 }] } },
  },
  "only the soft-deleted rows": {
    count: 6,
    prisma: {
      client: extended(({ args, query }) =>
        query({ ...args, where: { deletedAt: null, ...args.where } }),
      ),
      where: { deletedAt: { not: null } },
    },
    typeorm: {
      entity: "paranoid",
      build: (query) => query.withDeleted().where("deleted_at is not null"),
    },
    sequelize: {
      model: { paranoid: true },
      paranoid: false,
      where: { deletedAt: { [Op.ne]: null } },
    },
  },
};
