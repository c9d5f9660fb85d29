import { testRule } from "../../test/lint.js";

testRule("valid-key", [
  [
    "Ord.sort(rows, Ord.nullsLast(Ord.by((row: (typeof rows)[0]) => row.price)))",
    "nullsLast applies to the rows",
  ],
  [
    'import { by as on, blanksFirst, reverse } from "@x/ord"; const price = on((row: { p?: number }) => row.p); blanksFirst(reverse(price))',
    "blanksFirst applies to the rows",
  ],
  ["Ord.nullsLast(Ord.by((row: { name: string }) => row.name))"],
  ["Ord.sort(rows, Ord.contramap(Ord.nullsLast(Ord.number), (row) => row.price))"],
  ["Ord.sort(rows, Ord.by((row) => row.name.toLowerCase))", "Call it"],
  ["Ord.sort(rows, Ord.by((row) => row.name.toLowerCase()))"],
  ["const by = (key: () => unknown) => key; by(() => text.toLowerCase)"],
  ['Eq.matchBy<(typeof rows)[0]>("nmae")', 'no field "nmae"'],
  ['Eq.matchBy<(typeof rows)[0]>("name"); Eq.matchBy("any"); Eq.matchBy<Record<string, 1>>("any")'],
]);
