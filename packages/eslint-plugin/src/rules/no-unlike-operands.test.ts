import { testRule } from "../../test/lint.js";

testRule("no-unlike-operands", [
  [
    "compare`${d} > ${Date.now()}`",
    "Dates and numbers by their type, so the answer is always the same. Use chain(instant)",
  ],
  ["compare`${text} >= 18`", "chain(decimalLike)"],
  ["compare`1 < 2 and not ${d} < ${e} == ${text}`", "Dates and strings"],
  ["compare`${d} < ${e} and ${1n} < 2 and ${text} == ${null}`; compare`=<`"],
  ["(x: unknown, y: string | number, z: {}) => compare`${x} < 1 < ${y} < ${z}`"],
]);
