import * as Eq from "@x/eq";
import { expectTypeOf, test } from "vitest";
import { number, smallest, sort, sortable, string, struct, type Sortable } from "./index.js";

test("struct accepts a row type that is a type parameter", () => {
  function sortById<T extends { id: number; note?: string }>(rows: T[]): T[] {
    // @ts-expect-error The field is a number.
    struct<T>({ id: string });
    return sort(Eq.uniq(rows, Eq.struct<T>({ id: Eq.number })), struct<T>({ id: number }));
  }
  expectTypeOf(sortById([{ id: 1, name: "a" }])).toEqualTypeOf<{ id: number; name: string }[]>();
  // @ts-expect-error Only one member of the union has the field.
  struct<{ a: number; b: number } | { a: number }>({ b: number });
});

test("rows of type any stay any", () => {
  const rows = JSON.parse("[]") as ReturnType<typeof JSON.parse>[];
  const byId = struct<{ id: number }>({ id: number });
  expectTypeOf(sort(rows, byId)[0]).toBeAny();
  expectTypeOf(smallest(rows, 1, byId)[0]).toBeAny();
  expectTypeOf(Eq.uniq(rows, byId)[0]).toBeAny();
});

test("by accepts only the declared fields, or a name that is known at run time", () => {
  const columns = sortable({ price: number, "maker.name": string });
  columns.by("-price", "maker.name", String("price"));
  columns.by(...["price"].map(String));
  // @ts-expect-error The field is not declared.
  columns.by("name");
  const annotated: Sortable<{ price: number }> = sortable({ price: number });
  const widened: Sortable<unknown> = columns;
  expectTypeOf([annotated.by("price"), widened.by("price")]).not.toBeAny();
});
