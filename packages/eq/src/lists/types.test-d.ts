import { expectTypeOf } from "vitest";
import * as E from "../index.js";

const { by, groupBy, uniq } = E;

interface Sale {
  id: number;
  shop: string;
  day?: Date;
  tags: readonly string[];
  buyer: { name: string } | null;
}
declare const sales: readonly Sale[];
declare const uncalled: (sale: Sale) => () => string;
declare const others: { id: number }[];

expectTypeOf(uniq(sales, by("id"))).toEqualTypeOf<Sale[]>();
uniq(sales, by("buyer.name"));
uniq(
  sales,
  by((sale) => [sale.shop, sale.day]),
);
uniq(sales, by("tags", E.unordered(E.string)));
uniq(
  sales,
  by((sale) => sale.buyer, E.deep),
);
expectTypeOf(by((sale: Sale) => sale.id)).toEqualTypeOf<E.Eq<Sale>>();
expectTypeOf(by<Sale>("day")).toEqualTypeOf<E.Eq<Sale>>();
by<Sale>("buyer", E.deep);
by<Sale>((sale) => sale.id);
expectTypeOf(new E.HashSet(by("id"), sales)).toEqualTypeOf<E.HashSet<Sale>>();
expectTypeOf(E.pairUp(sales, sales, by("id")).onlyLeft).toEqualTypeOf<Sale[]>();
expectTypeOf(E.difference(sales, others, by("id"))).toEqualTypeOf<Sale[]>();
expectTypeOf(E.difference(sales, others, E.struct({ id: E.number }))).toEqualTypeOf<Sale[]>();
expectTypeOf(E.intersection(sales, others, E.struct({ id: E.number }))).toEqualTypeOf<Sale[]>();
// @ts-expect-error: no such field
uniq(sales, by("idd"));
// @ts-expect-error: no such field
by<Sale>("idd");
// @ts-expect-error: needs an equality
uniq(sales, by("buyer"));
// @ts-expect-error: a method that is not called
uniq(sales, by(uncalled));
// @ts-expect-error: an object
groupBy(sales, (sale) => sale.buyer);
// @ts-expect-error: the wrong equality
uniq(sales, by("id", E.string));

expectTypeOf(groupBy(sales, "shop")).toEqualTypeOf<E.HashMap<string, [Sale, ...Sale[]]>>();
groupBy(sales, "buyer.name").get(undefined);
groupBy(sales, (sale) => [sale.shop, sale.day]).get(["a", new Date()]);
groupBy(sales, (sale) => sale.buyer, E.deep).get({ name: "Al" });
// @ts-expect-error: needs an equality
groupBy(sales, "buyer");
// @ts-expect-error: no such field
groupBy(sales, "shops");

export function generic<Row extends Sale>(rows: Row[], key: keyof Row): (Row[] | undefined)[] {
  return [
    uniq(rows, by("id")),
    uniq(rows, by(key)),
    groupBy(rows, "shop").get("a"),
    groupBy(rows, (row) => row.id).get(1),
    ...groupBy(rows, key).values(),
  ];
}

expectTypeOf(E.diff(1, 2, E.deep)[0]!.kind).toEqualTypeOf<"changed" | "added" | "removed">();
for (const difference of E.diff(1, 2, E.deep, { moves: true })) {
  if (difference.kind === "moved") expectTypeOf(difference.from).toBeNumber();
}
