import { number, sortable, struct, type Ord } from "@x/ord";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import type { PgliteDatabase } from "drizzle-orm/pglite";
import type { Kysely as Database } from "kysely";
import { expectTypeOf, test } from "vitest";
import * as Drizzle from "./drizzle/index.js";
import { keyset, type Connection, type KeysetOptions } from "./index.js";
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

test("keyset checks names against a known row type, and accepts every program that could run", () => {
  type Row = { id: number; maker: { name: string } };
  const dialect = "postgres";
  const typed = struct<Row>({ id: number });
  keyset(typed, { dialect, unique: ["id", "maker.name"], columns: { "maker.name": "maker" } });
  // @ts-expect-error The row has no such field.
  keyset(typed, { dialect, unique: "di" });
  const parsed = sortable<Row>({ id: number }).parse("");
  // @ts-expect-error The row has no such field.
  keyset(parsed, { dialect, unique: "id", columns: { di: "id" } });
  // @ts-expect-error The row has no such field.
  keyset<Row>(struct({ id: number }), { dialect, unique: "maker.nmae" });

  const shared = { id: "id", other: "other" };
  const annotated: KeysetOptions = { dialect, unique: "id" };
  keyset(typed, { dialect, unique: String("id"), columns: shared });
  keyset(typed, { dialect, unique: [String("id")] });
  keyset(typed, annotated);
  keyset(struct({ id: number }), {
    dialect,
    unique: "id",
    columns: { other: "other" },
  });
  const generic = <T>(ord: Ord<T>) => keyset(ord, { dialect, unique: "id", columns: { id: "id" } });
  const constrained = <T extends Row>(ord: Ord<T>) => keyset(ord, { dialect, unique: "id" });
  const getPage = (): Promise<Connection<Row>> => Promise.reject(new Error());
  expectTypeOf([generic, constrained][0]!(typed).iterate(getPage)).toEqualTypeOf<
    AsyncIterable<Row>
  >();
});
