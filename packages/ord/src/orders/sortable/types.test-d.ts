import { expectTypeOf, test } from "vitest";
import { by, date, deep, nullsLast, number, sortable, string, type Ord } from "../../index.js";

interface Product {
  id: number;
  price: number | null;
  note?: string;
  added: Date;
  tags: string[];
  code: string | number;
  maker: { country: string; address?: { city: string } };
  offer: { kind: "sale"; percent: number } | { kind: "gift" };
  replaces?: Product;
  2025: number;
}

test("each kind of field takes an order that fits it", () => {
  const products = sortable<Product>(
    {
      id: number,
      price: nullsLast(number),
      note: nullsLast(string),
      added: date,
      code: deep,
      "maker.country": string,
      "maker.address.city": nullsLast(string),
      "offer.kind": string,
      "offer.percent": nullsLast(number),
      "replaces.replaces.id": nullsLast(number),
      2025: number,
    },
    { tiebreak: "id" },
  );
  expectTypeOf(products.by("-price", "maker.country")).toEqualTypeOf<Ord<Product>>();
  expectTypeOf(products.parse(null)).toEqualTypeOf<Ord<Product>>();
  // @ts-expect-error no such field
  products.by("-pirce");
});

test("a wrong path or order fails at its own field", () => {
  sortable<Product>({
    // @ts-expect-error the price may be null
    price: number,
    // @ts-expect-error the note may be absent
    note: string,
    // @ts-expect-error the code may be text
    code: number,
    // @ts-expect-error the address may be absent
    "maker.address.city": string,
    // @ts-expect-error a gift has no percent
    "offer.percent": number,
  });
  sortable<Product>({
    id: number,
    // @ts-expect-error no such field, though missing values are allowed
    "maker.contry": nullsLast(string),
  });
  // @ts-expect-error a Date has no fields to sort by
  sortable<Product>({ "added.getTime": deep });
  // @ts-expect-error no such field
  sortable<Product>({ id: number }, { tiebreak: "key" });
});

test("rows with no fixed fields take any name", () => {
  sortable<Record<string, number>>({ anything: number }).by("-anything");
  sortable({ price: number, name: string }, { tiebreak: "name" }).by("-price");
});

test("a computed column sees the whole row", () => {
  const computed = sortable<Product>(
    { id: number },
    { computed: { tagCount: by((row) => row.tags.length) }, tiebreak: "id" },
  );
  expectTypeOf(computed.by("-tagCount")).toEqualTypeOf<Ord<Product>>();
  const named = sortable<Product, "tagCount">(
    { id: number },
    { computed: { tagCount: by((row) => row.tags.length) } },
  );
  named.by("-tagCount", "id");
  // @ts-expect-error no such column
  named.by("tagCuont");
});

test("a path that does not branch is checked past three names", () => {
  type Config = { a: { b: { c: { d: { name: string } } } } };
  sortable<Config>({ "a.b.c.d.name": by((name) => name.length) });
  // @ts-expect-error a name is not a number
  sortable<Config>({ "a.b.c.d.name": number });
});
