import { chain } from "@x/compare-chain";
import { date, TOP, withInfinity } from "@x/ord";
import { printTable } from "./print.js";

// `chain` makes a template tag from any order. Its operands must be of that order's type.
const dates = chain(date);

// `withInfinity` adds BOTTOM and TOP, so "no end" needs no special case.
const endless = chain(withInfinity(date));

export function chainComparisons(): void {
  const start = new Date("2025-03-01");
  const end = new Date("2025-03-31");

  const rows = ["2025-02-28", "2025-03-01", "2025-03-15", "2025-03-31", "2999-01-01"].map(
    (text) => {
      const day = new Date(text);
      return {
        day: text,
        "[start, end]": dates`${start} <= ${day} <= ${end}`,
        "[start, end)": dates`${start} <= ${day} < ${end}`,
        "(start, end]": dates`${start} < ${day} <= ${end}`,
        "(start, end)": dates`${start} < ${day} < ${end}`,
        "from start on": endless`${start} <= ${day} < ${TOP}`,
      };
    },
  );
  printTable('The four kinds of "between" March 1 and March 31, and a range with no end', rows);
}
