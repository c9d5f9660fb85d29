// The recipes of the manual's page on ORMs. A test holds that page to this text.
import { sql } from "drizzle-orm";
import { and, eq, sql as sql0 } from "drizzle-orm-0";
import { literal, Op } from "sequelize";

export function withKnex(knex, pages, args, team) {
  // #region Knex
  const page = pages.fetch(args, ({ where, params, orderBy, keys, limit }) =>
    knex("players")
      .select("*", knex.raw(keys))
      .where({ team })
      .whereRaw(where, params)
      .orderByRaw(orderBy)
      .limit(limit),
  );
  // #endregion
  return page;
}

export function withTypeOrm(players, pages, args, team) {
  // #region TypeORM
  const page = pages.fetch(
    args,
    async ({ where, params, orderBy, keysByName, limit }) => {
      const query = players
        .createQueryBuilder("p")
        .where({ team })
        .orderBy(`${orderBy}, 1`)
        .limit(limit);
      query.andWhere(where, Object.fromEntries(params.map((value, i) => [`key${i + 1}`, value])));
      for (const [name, key] of Object.entries(keysByName)) query.addSelect(key, name);
      const { entities, raw } = await query.getRawAndEntities();
      for (const name in keysByName) entities.forEach((player, i) => (player[name] = raw[i][name]));
      return entities;
    },
    { placeholder: (n) => `:key${n}` },
  );
  // #endregion
  return page;
}

export function withSequelize(Player, pages, args, team) {
  // #region Sequelize
  const page = pages.fetch(args, ({ where, params, orderBy, keysByName, limit }) =>
    Player.findAll({
      attributes: {
        include: Object.entries(keysByName).map(([name, key]) => [literal(key), name]),
      },
      where: { [Op.and]: [{ team }, literal(where)] },
      replacements: params,
      order: literal(orderBy),
      subQuery: false,
      limit,
    }),
  );
  // #endregion
  return page;
}

export function withDrizzle(db, pages, args, team) {
  // #region Drizzle
  const page = pages.fetch(
    args,
    ({ where, params, orderBy, keysByName, limit }) => {
      const parts = where
        .split("\0")
        .flatMap((text, i) => [
          sql.raw(text),
          ...params.slice(i, i + 1).map((value) => sql`${value}`),
        ]);
      const extras = Object.entries(keysByName).map(([name, key]) => [name, sql.raw(key).as(name)]);
      return db.query.players.findMany({
        with: { goals: true },
        where: { team, RAW: sql.join(parts) },
        extras: Object.fromEntries(extras),
        orderBy: () => sql.raw(orderBy),
        limit,
      });
    },
    { placeholder: () => "\0" },
  );
  // #endregion
  return page;
}

export function withDrizzle0(db, pages, args, team) {
  const sql = sql0;
  // #region Drizzle 0.45
  const page = pages.fetch(
    args,
    ({ where, params, orderBy, keysByName, limit }) => {
      const parts = where
        .split("\0")
        .flatMap((text, i) => [
          sql.raw(text),
          ...params.slice(i, i + 1).map((value) => sql`${value}`),
        ]);
      const extras = Object.entries(keysByName).map(([name, key]) => [name, sql.raw(key).as(name)]);
      return db.query.players.findMany({
        with: { goals: true },
        where: (players) => and(eq(players.team, team), sql.join(parts)),
        extras: Object.fromEntries(extras),
        orderBy: sql.raw(orderBy),
        limit,
      });
    },
    { placeholder: () => "\0" },
  );
  // #endregion
  return page;
}

export function takeJobs(client, pages, args) {
  // #region a job queue
  const page = pages.fetch(
    args,
    async ({ where, params, orderBy, keys, limit }) => {
      const sql = `select *, ${keys} from jobs where not done and ${where}
        order by ${orderBy} limit ${limit} for update skip locked`;
      return (await client.query(sql, params)).rows;
    },
    { placeholder: (n) => `$${n}` },
  );
  // #endregion
  return page;
}
