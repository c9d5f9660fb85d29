// Generates the loops of `sort/compared.ts` for one order, with its whole comparison inlined.
import type { Plan } from "@x/internal";
import { callsFunction } from "../plan/functions.js";
import { comparisonSource, readingSource } from "./comparison-source.js";
import type { Program } from "./program.js";

/** Up to this many shuffled rows, inlined comparisons beat reading a column for each key. */
const WORTH_COMPARING = 128;

/** The source of a `MakeColumn`. `compare` is the name of the order's generated comparison. */
export function columnSource(program: Program, plan: Plan, compare: string): string {
  return `(sorting, values, sortByKeys) => {
    const { rows } = sorting;
    ${plan.some(callsFunction) ? rememberingSource(program, plan) : `const compareRows = (a, b) => ${compare}(values[a], values[b]);`}
    const compare = (a, b) => {
      sorting.row = a;
      sorting.otherRow = b;
      return compareRows(a, b);
    };
    const scan = (start, end, way, ties) => {
      let tieStart = start;
      for (let at = start + 1; at < end; at++) {
        const order = compare(rows[at - 1], rows[at]);
        if (order === 0) continue;
        if (order === way) return at;
        if (ties !== undefined && at - tieStart > 1) ties.push(tieStart, at);
        tieStart = at;
      }
      if (ties !== undefined && end - tieStart > 1) ties.push(tieStart, end);
      return end;
    };
    const insert = (start, next, end) => {
      for (; next < end; next++) {
        const row = rows[next];
        let low = start;
        for (let high = next; low < high; ) {
          const middle = (low + high) >>> 1;
          if (compare(rows[middle], row) > 0) high = middle;
          else low = middle + 1;
        }
        for (let at = next; at > low; at--) rows[at] = rows[at - 1];
        rows[low] = row;
      }
    };
    const sortShuffled = ([start, end]) => {
      if (end - start <= ${WORTH_COMPARING}) insert(start, start + 1, end);
      else sortByKeys([start, end]);
    };
    return { compare, scan, insert, sortShuffled };
  }`;
}

/** Statements that define `compareRows` so that it reads each key of a row once. */
function rememberingSource(program: Program, plan: Plan): string {
  const arrays = plan.map((_, k) => `const parts${k} = new Array(values.length);`);
  const compareRows = comparisonSource(program, plan, (row, key, k) => {
    const reading = readingSource(program, `values[${row}]`, key);
    return `${row} in parts${k} ? parts${k}[${row}] : (parts${k}[${row}] = ${reading})`;
  });
  return `${arrays.join("\n")} const compareRows = ${compareRows};`;
}
