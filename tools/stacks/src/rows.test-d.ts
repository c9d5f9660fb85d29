import * as Eq from "@x/eq";
import {
  by,
  codePoint,
  date,
  lexicographic,
  nullsLast,
  number,
  sort,
  sortable,
  struct,
  type Ord,
} from "@x/ord";
import { keyset } from "@x/ord-sql";
import { orderBy, page } from "@x/ord-sql/prisma";
import { integer, pgTable, text, timestamp } from "drizzle-orm/pg-core";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import type { Prisma, PrismaClient } from "../.generated/postgresql/index.js";

export const schema = z.object({
  id: z.number(),
  name: z.string(),
  score: z.number().nullish(),
  team: z.object({ city: z.string().optional() }).nullable(),
});
type FromZod = z.infer<typeof schema>;
type FromPrisma = Prisma.MemberGetPayload<{ include: { team: true } }>;
export const table = pgTable("members", {
  id: integer().primaryKey(),
  name: text().notNull(),
  score: integer(),
  joined: timestamp().notNull(),
});
type FromDrizzle = typeof table.$inferSelect;

const score = nullsLast(number);
expectTypeOf(struct<FromZod>({ score, id: number })).toEqualTypeOf<Ord<FromZod>>();
expectTypeOf(struct<FromPrisma>({ score, joined: date })).toEqualTypeOf<Ord<FromPrisma>>();
expectTypeOf(struct<FromDrizzle>({ score, joined: date })).toEqualTypeOf<Ord<FromDrizzle>>();
// @ts-expect-error the score may be missing
struct<FromZod>({ score: number });
// @ts-expect-error no such field
struct<FromPrisma>({ scroe: score });
// @ts-expect-error no such field
Eq.struct<FromDrizzle>({ scroe: Eq.nullable(Eq.number) });

sortable<FromZod>({ "team.city": nullsLast(codePoint) }).by("-team.city");
// @ts-expect-error the team may be missing
sortable<FromPrisma>({ "team.name": codePoint });
sort(
  [] as FromDrizzle[],
  lexicographic(
    struct({ score }),
    by((row) => row.name),
  ),
);

declare const prisma: PrismaClient;
const order = struct<FromPrisma>({ id: number });
const pages = keyset(order, { dialect: "postgres", unique: "id" });
const picked = await page(
  prisma.member,
  { where: { score: { gt: 1 } }, select: { id: true, team: { select: { name: true } } } },
  pages,
  { first: 1 },
);
expectTypeOf(picked.nodes).toEqualTypeOf<{ id: number; team: { name: string } | null }[]>();
expectTypeOf(
  (await page(prisma.member, { include: { team: true } }, pages, { first: 1 })).nodes,
).toEqualTypeOf<FromPrisma[]>();
// @ts-expect-error no such field
await page(prisma.member, { where: { scroe: 1 } }, pages, { first: 1 });
// @ts-expect-error pagination controls that
await page(prisma.member, { take: 5 }, pages, { first: 1 });
await prisma.member.findMany({ orderBy: orderBy(order, { dialect: "postgres" }) });
