import { testRule } from "../../test/lint.js";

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
  ["(sign: number) => numbers.sort((a, b) => (a > b ? 1 : -1) * sign)", "0 for a tie"],
  [
    "(o: { up: boolean }) => numbers.sort((a, b) => (o.up ? 1 : -1) * (a > b ? 1 : -1))",
    "0 for a tie",
  ],
  ["numbers.sort((a, b) => (a > b) as any)", "a negative number"],
  ["numbers.sort(((a, b) => a > b) as any)", "a negative number"],
  [
    "numbers.sort((a, b) => { const order = a > b ? 1 : -1; return text ? order : -order; })",
    "0 for a tie",
  ],
  ["const f = (a, b) => (a > b ? 1 : -1); rows.sort((a, b) => f(a.name, b.name))", "0 for a tie"],
  [
    "const by = (key) => (a, b) => (a[key] > b[key] ? 1 : -1); rows.sort(by('name'))",
    "0 for a tie",
  ],
  ["const sorters = { up: (a, b) => (a > b ? 1 : -1) }; texts.sort(sorters.up)", "0 for a tie"],
  ["class T { up(a, b) { return a > b ? 1 : -1; } run() { texts.sort(this.up); } }", "0 for a tie"],
  [
    "(sign: number) => numbers.sort((a, b) => sign * (a - b)).sort((a, b) => (text ? 1 : -1) * (a - b))",
  ],
  [
    "numbers.sort((a, b) => { let order = 0; if (a !== b) order = a > b ? 1 : -1; return -1 * order; })",
  ],
  ["numbers.sort((a, b) => { const gap = a - b; return gap * (text ? 1 : -1); })"],
  ["const f = (a, b) => (a > b ? 1 : -1); texts.sort((a, b) => (a === b ? 0 : f(a, b)))"],
  ["function f(a, b) { return a > b ? 1 : -f(b, a); } texts.sort(f); const x = x; texts.sort(x)"],
  ["({ sort(before: Function) {} }).sort((a, b) => a < b)"],
]);
