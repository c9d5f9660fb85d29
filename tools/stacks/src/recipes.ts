// The recipes of the manual's page on ORMs. A test holds that page to this text.
import { sql } from "drizzle-orm";
import { sql as sql0 } from "drizzle-orm-0";
import { literal, Op } from "sequelize";
import { Brackets } from "typeorm";

export function withKnex(knex, query, pages, args) {
  // #region Knex
  const page = pages.fetch(args, ({ where, params, orderBy, keys, limit }) =>
    knex
      .select("*", knex.raw(keys))
      .from(query.clone().as("page"))
      .queryContext(query.queryContext() ?? {})
      .whereRaw(where, params)
      .orderByRaw(orderBy)
      .limit(limit),
  );
  // #endregion
  return page;
}

export function withTypeOrm(query, pages, args) {
  // #region TypeORM
  const page = pages.fetch(
    args,
    async ({ where, params, orderBy, keysByName, limit }) => {
      const own = query.expressionMap;
      if ((own.limit ?? own.take) !== undefined || own.offset || own.skip)
        throw new Error("Remove the query's own limit and offset");
      const filter = new Brackets((inner) => {
        inner.expressionMap.wheres = own.wheres;
      });
      const values = params.map((value, i) => [`xkey${i + 1}`, value]);
      const paged = query
        .clone()
        .where(filter)
        .andWhere(where, Object.fromEntries(values))
        .orderBy(`${orderBy}, 1`)
        .limit(limit);
      for (const [name, key] of Object.entries(keysByName)) paged.addSelect(key, name);
      const { entities, raw } = await paged.getRawAndEntities();
      for (const name in keysByName) entities.forEach((entity, i) => (entity[name] = raw[i][name]));
      return entities;
    },
    { placeholder: (n) => `:xkey${n}` },
  );
  // #endregion
  return page;
}

export function prepareSequelize(Player) {
  // #region Sequelize's hook
  Player.addHook("beforeFindAfterExpandIncludeAll", (options) => {
    if (!options.clauses) return;
    const { where, params, orderBy, keysByName, limit } = options.clauses;
    delete options.clauses;
    if (options.limit != null || options.offset)
      throw new Error("Remove the query's own limit and offset");
    const values = params.map((value) => Player.sequelize.escape(value));
    const predicate = literal(where.replace(/\0/g, () => values.shift()));
    const keys = Object.entries(keysByName).map(([name, key]) => [literal(key), name]);
    Object.assign(options, {
      attributes: [...(options.attributes ?? Object.keys(Player.getAttributes())), ...keys],
      // The inner Op.and puts your filter in parentheses.
      where: { [Op.and]: [{ [Op.and]: [options.where ?? {}] }, predicate] },
      order: literal(orderBy),
      subQuery: false,
      limit,
    });
  });
  // #endregion
}

export function withSequelize(Player, query, pages, args) {
  // #region Sequelize
  const page = pages.fetch(args, (clauses) => Player.findAll({ ...query, clauses }), {
    placeholder: () => "\0",
  });
  // #endregion
  return page;
}

export function withDrizzle(db, query, pages, args) {
  // #region Drizzle 1.0
  const page = pages.fetch(
    args,
    ({ where, params, orderBy, keysByName, limit }) => {
      if (query.limit !== undefined || query.offset)
        throw new Error("Remove the query's own limit and offset");
      const parts = where
        .split("\0")
        .flatMap((text, i) => [
          sql.raw(text),
          ...params.slice(i, i + 1).map((value) => sql`${value}`),
        ]);
      const keys = Object.entries(keysByName).map(([name, key]) => [name, sql.raw(key).as(name)]);
      return db.query.players.findMany({
        ...query,
        where: { AND: [query.where ?? {}, { RAW: sql.join(parts) }] },
        extras: { ...query.extras, ...Object.fromEntries(keys) },
        orderBy: () => sql.raw(orderBy),
        limit,
      });
    },
    { placeholder: () => "\0" },
  );
  // #endregion
  return page;
}

export function withDrizzle0(db, query, pages, args) {
  const sql = sql0;
  // #region Drizzle 0.45
  const page = pages.fetch(
    args,
    ({ where, params, orderBy, keysByName, limit }) => {
      if (query.limit !== undefined || query.offset)
        throw new Error("Remove the query's own limit and offset");
      const parts = where
        .split("\0")
        .flatMap((text, i) => [
          sql.raw(text),
          ...params.slice(i, i + 1).map((value) => sql`${value}`),
        ]);
      const keys = Object.entries(keysByName).map(([name, key]) => [name, sql.raw(key).as(name)]);
      function resolve(option, scope) {
        return typeof option === "function" ? option(...scope) : option;
      }
      return db.query.players.findMany({
        ...query,
        where: (...scope) =>
          sql`(${resolve(query.where, scope) ?? sql`true`}) and ${sql.join(parts)}`,
        extras: (...scope) => ({ ...resolve(query.extras, scope), ...Object.fromEntries(keys) }),
        orderBy: sql.raw(orderBy),
        limit,
      });
    },
    { placeholder: () => "\0" },
  );
  // #endregion
  return page;
}

export function takeJobs(client, filter, pages, args) {
  // #region A job queue
  const page = pages.fetch(
    args,
    async ({ where, params, orderBy, keys, limit }) => {
      const sql = `select *, ${keys} from jobs where (${filter}) and ${where}
        order by ${orderBy} limit ${limit} for update skip locked`;
      return (await client.query(sql, params)).rows;
    },
    { placeholder: (n) => `$${n}` },
  );
  // #endregion
  return page;
}
