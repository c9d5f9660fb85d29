// Sets up a deep page through Prisma, for apps/bench to time. It is here because Prisma is.
import { createRequire } from "node:module";
import { PrismaPg } from "@prisma/adapter-pg";
import { number, reverse, struct } from "../../../packages/ord/dist/index.js";
import { keyset } from "../../../packages/ord-sql/dist/index.js";
import { orderBy, page } from "../../../packages/ord-sql/dist/prisma.js";

const { PrismaClient } = createRequire(import.meta.url)("../.generated/postgresql");
const server = { host: "127.0.0.1", port: Number(process.env.X_POSTGRES_PORT), user: "postgres" };
const prisma = new PrismaClient({ adapter: new PrismaPg(server) });

const order = struct({ tier: number, score: reverse(number), id: number });
const pages = keyset(order, { dialect: "postgres", unique: "id" });
for (const sql of [
  'create table "Player" (id integer primary key, tier integer not null, score integer not null, rating integer)',
  'insert into "Player" select n, n % 3, n * 7919 % 10007 from generate_series(1::bigint, 1000000) n',
  pages.createIndex("Player"),
  'vacuum analyze "Player"',
]) {
  await prisma.$executeRawUnsafe(sql);
}

const { player } = prisma;
const ordered = { orderBy: orderBy(order, { dialect: "postgres" }), take: 20 };
const [{ id }] = await player.findMany({ ...ordered, skip: 899_999 });
const after = (await page(player, { where: { id } }, pages, { first: 1 })).pageInfo.endCursor;

export const contestants = {
  ours: async () => (await page(player, {}, pages, { first: 20, after })).nodes,
  "Prisma's cursor": () => player.findMany({ ...ordered, cursor: { id }, skip: 1 }),
  "Prisma's skip": () => player.findMany({ ...ordered, skip: 900_000 }),
};

export const close = () => prisma.$disconnect();
