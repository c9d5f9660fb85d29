import { describe, type Compare, type Plan } from "@x/internal";
import { planOf, type Ord, type OrdLike } from "../ord.js";
import { callsFunction, hidesFunction } from "../plan/functions.js";
import { GENERATED_SORT, type GeneratedSort } from "../sort/generated.js";
import { comparisonSource, isQuickToCompare, readingSource } from "./comparison-source.js";
import { Program } from "./program.js";
import { defineSort } from "./sort-source.js";
import { uncompiled } from "./uncompiled.js";

/**
 * The same order, with code generated for its `compare` and for `sort` on lists that are short or
 * nearly in order.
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
  // A leading key that must be converted or parsed is better read once, into a column of its own.
  const isWorthIt = plan.slice(0, 1).every(isQuickToCompare) && !plan.some(hidesFunction);
  const sort = isWorthIt ? sortSource(program, plan, compare) : "undefined";
  const made = program.run<[Compare<A>, GeneratedSort | undefined]>(`[${compare}, ${sort}]`);
  if (!made) return uncompiled(ord);
  return describe(Object.assign(made[0], { [GENERATED_SORT]: made[1] }), plan, hash);
}

/** Past this many values, making an object for each takes longer than the engine's whole sort of a sorted list. */
const WORTH_REMEMBERING = 4096;

function sortSource(program: Program, plan: Plan, compare: string): string {
  if (!plan.some(callsFunction)) return `(values) => ${defineSort(program, compare)}([...values])`;
  // Each value goes in an object that remembers its parts, so that a user's function is called once.
  const unread = program.constant(Symbol());
  const fields = plan.map((_, k) => `part${k}: ${unread}`).join(", ");
  const compareKeyed = comparisonSource(program, plan, (keyed, key, k) => {
    const reading = readingSource(program, `${keyed}.value`, key);
    return `${keyed}.part${k} === ${unread} ? (${keyed}.part${k} = ${reading}) : ${keyed}.part${k}`;
  });
  return `(values) => {
    if (values.length > ${WORTH_REMEMBERING}) return undefined;
    const list = [...values];
    for (let i = 0; i < list.length; i++) list[i] = { value: list[i], ${fields} };
    const sorted = ${defineSort(program, program.define(compareKeyed))}(list);
    for (let i = 0; sorted && i < sorted.length; i++) sorted[i] = sorted[i].value;
    return sorted;
  }`;
}
