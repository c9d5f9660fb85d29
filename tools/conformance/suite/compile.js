import * as O from "@x/ord";
import { compile } from "@x/ord/compile";
import { check, same } from "./check.js";

const ord = O.struct({ team: O.string, score: O.nullsLast(O.reverse(O.number)) });
const byHand = (a, b) =>
  a.team === b.team ? (b.score ?? -1) - (a.score ?? -1) : a.team < b.team ? -1 : 1;

for (const size of [10, 100, 3000]) {
  check(`${size} rows sort as by hand, compiled or not`, () => {
    const rows = Array.from({ length: size }, (_, id) => ({
      id,
      team: `team ${(id * 7) % 5}`,
      score: id % 9 === 0 ? null : ((id * 7919) % 101) / 4,
    }));
    const expected = [...rows].sort(byHand);
    for (const each of [ord, compile(ord)]) {
      same(O.sort(rows, each), expected);
      same(O.sort(expected, each), expected);
      same([...rows].sort(each.compare), expected);
    }
  });
}

check("compile returns a complete order for a bare comparator", () => {
  same(compile({ compare: (a, b) => a - b }).equals(1, 1), true);
});
