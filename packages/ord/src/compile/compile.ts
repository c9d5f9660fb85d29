import { describe, type Compare, type Plan } from "@x/internal";
import { planOf, type Ord, type OrdLike } from "../ord.js";
import { callsFunction, hidesFunction } from "../plan.js";
import { SHORT_SORT, type ShortSort } from "../sort/short.js";
import { comparisonSource, readingSource } from "./comparison-source.js";
import { Program } from "./program.js";
import { mergeSortSource } from "./sort-source.js";
import { uncompiled } from "./uncompiled.js";

/** Up to this many rows, the generated merge sort beats the engine. Set by "films, compiled". */
const SHORT = 128;

/**
 * The same order, with code generated for its `compare` and for `sort` on short lists.
 *
 * Compile an order once, and after composing it: a combinator starts again from the description.
 * Field names and functions reach the code as values, never as source text. Where the runtime
 * forbids code generation, you get `ord` back. A content security policy reports the first call as
 * a violation, and no later one.
 *
 * @example
 * ```ts
 * import { number, struct } from "@x/ord";
 *
 * const byAge = compile(struct({ age: number }));
 * [{ age: 41 }, { age: 9 }].sort(byAge.compare); // => [{ age: 9 }, { age: 41 }]
 * ```
 */
export function compile<A>(ord: OrdLike<A>): Ord<A> {
  const plan = planOf("compile", ord);
  const hash = ord.hash?.bind(ord);
  const program = new Program();
  const compare = program.define(comparisonSource(program, plan));
  const sort = plan.some(hidesFunction) ? "undefined" : sortSource(program, plan, compare);
  const made = program.run<[Compare<A>, ShortSort | undefined]>(`[${compare}, ${sort}]`);
  if (made) return describe(Object.assign(made[0], { [SHORT_SORT]: made[1] }), plan, hash);
  return uncompiled(ord);
}

function sortSource(program: Program, plan: Plan, compare: string): string {
  const limited = (sorted: string): string =>
    `(values) => (values.length > ${SHORT} ? undefined : ${sorted})`;
  if (!plan.some(callsFunction)) {
    return limited(`${program.define(mergeSortSource(compare))}([...values])`);
  }
  // Each value goes in a row that remembers its keys, so that a user's function is called once.
  const unread = program.constant(Symbol());
  const fields = plan.map((_, k) => `key${k}: ${unread}`).join(", ");
  const compareRows = comparisonSource(program, plan, (row, key, k) => {
    const reading = readingSource(program, `${row}.value`, key);
    return `${row}.key${k} === ${unread} ? (${row}.key${k} = ${reading}) : ${row}.key${k}`;
  });
  const sortRows = program.define(mergeSortSource(program.define(compareRows)));
  const sortByRows = program.define(`(values) => {
    const rows = [];
    for (let i = 0; i < values.length; i++) rows.push({ value: values[i], ${fields} });
    return ${sortRows}(rows).map((row) => row.value);
  }`);
  return limited(`${sortByRows}(values)`);
}
