import { testRule } from "../../test/lint.js";

const misspelt =
  "const order = Ord.struct({ pirce: Ord.nullsLast(Ord.number), name: Ord.string });";

testRule("no-unknown-field", [
  [
    "const s = Ord.sortable<(typeof rows)[0]>({ name: Ord.string }); s.by('-price')",
    "not declared in sortable",
  ],
  ["Ord.sortable<(typeof rows)[0]>({ 'maker.id': Ord.number }, {}).by('-maker.id')"],
  [`${misspelt} Ord.sort(rows, order)`, 'no field "pirce"'],
  [`${misspelt} Ord.smallest(new Set(rows), 2, Ord.reverse(order))`, "pirce"],
  [`${misspelt} rows.sort(order.compare)`, "pirce"],
  [`${misspelt} order.equals(rows[0], rows[1])`, "pirce"],
  ["Ord.sort(rows, Ord.struct({ pirce: Ord.nullsLast(Ord.number), name: Ord.string }))", "pirce"],
  [
    "const same = Eq.struct({ pirce: Eq.nullable(Eq.number), name: Eq.string }); Eq.uniq(rows, same)",
    "pirce",
  ],
  [
    "const order = Ord.struct({ maker: Ord.struct({ di: Ord.nullsLast(Ord.number), id: Ord.number }) }); Ord.sort(rows, order)",
    "maker.di",
  ],
  [
    "const order = Ord.struct({ price: Ord.nullsLast(Ord.number) }); Ord.sort(rows, order); Ord.lexicographic(order, order)",
  ],
  [
    `${misspelt} (xs: any[], ys: Record<string, string>[]) => [Ord.sort(xs, order), Ord.sort(ys, order)]`,
  ],
  ["Ord.sort(rows, Ord.contramap(Ord.string, (row: { name: string; nick?: string }) => row.name))"],
]);
