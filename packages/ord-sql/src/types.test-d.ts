import { number, struct } from "@x/ord";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import type { PgliteDatabase } from "drizzle-orm/pglite";
import type { Kysely as Database } from "kysely";
import { expectTypeOf, test } from "vitest";
import * as Drizzle from "./drizzle/index.js";
import { keyset } from "./index.js";
import * as Kysely from "./kysely/index.js";

type Player = { id: number; name: string | null };
const order = struct({ id: number });
const options = { dialect: "postgres", unique: "id" } as const;
const pages = keyset(order, options);

declare const kysely: Database<{ players: Player }>;
declare const drizzle: PgliteDatabase;

test("a Kysely query keeps its row type", async () => {
  const query = kysely.selectFrom("players").selectAll();
  expectTypeOf((await Kysely.page(kysely, query, pages, { first: 1 })).nodes).toEqualTypeOf<
    Player[]
  >();
  expectTypeOf(await Kysely.orderBy(query, order, options).limit(1).execute()).toEqualTypeOf<
    Player[]
  >();
  // @ts-expect-error the name is not a number
  Kysely.orderBy(query, struct({ name: number }), options);
});

test("a Drizzle query keeps its row type", async () => {
  const players = pgTable("players", { id: integer().notNull(), name: text() });
  const query = drizzle.select().from(players);
  expectTypeOf((await Drizzle.page(drizzle, query, pages, { first: 1 })).nodes).toEqualTypeOf<
    Player[]
  >();
  expectTypeOf(await Drizzle.orderBy(query, order, options).limit(1)).toEqualTypeOf<Player[]>();
  // @ts-expect-error the name is not a number
  Drizzle.orderBy(query, struct({ name: number }), options);
});
