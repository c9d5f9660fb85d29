import { testRule } from "../test/lint.js";

testRule("valid-comparator", [
  ["numbers.sort((a, b) => (a > b ? 1 : 0))", "never returns a negative number"],
  [
    "dates.sort((a, b) => (a > b ? 1 : -1))",
    "0 for a tie, so the result depends on the engine. Pass date.compare",
  ],
  ["numbers.sort((a, b) => -Number(a < b))", "a positive number"],
  ["texts.sort(f); function f(a, b) { if (a < b) return -1; return 1; }", "0 for a tie"],
  ["const f = (a, b) => +(a > b); texts.sort(f)", "a negative number"],
  ["texts.sort((a, b) => { if (a > b) return 1; })", "a negative number"],
  ["texts.sort((a, b) => { if (a > b) return 1; if (a < b) return -1; })"],
  ["numbers.sort((a, b) => (a > b ? 1 : a < b ? -1 : 0)).sort((a, b) => a - b).sort(() => 0)"],
  ["numbers.sort((a, b) => +(a > b) || -(a < b)).sort((a, b) => +(a > b) - +(a < b))"],
  ["({ sort(before: Function) {} }).sort((a, b) => a < b)"],
]);
