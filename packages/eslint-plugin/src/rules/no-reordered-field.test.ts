import { testRule } from "../../test/lint.js";

testRule("no-reordered-field", [
  ["Ord.struct({ name: Ord.string, 2024: Ord.number })", "2024 is compared before"],
  ["Ord.struct({ '2024': Ord.number, '2023': Ord.number })", "2023 is compared before"],
  ["Ord.struct({ 2023: Ord.number, 2024: Ord.number, name: Ord.string, '01': Ord.number })"],
  ["Eq.struct({ name: Eq.string, 2024: Eq.number })"],
]);
