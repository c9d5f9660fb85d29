// `compile`: specialises an order by generating JavaScript for its comparator and its sort.

import { orderWithPlan, type Compare, type Plan } from "@x/internal/plan";
import { planOf, type Ord, type OrdLike } from "../ord.js";
import { callsFunction, hasNestedFunction } from "../plan/functions.js";
import { GENERATED_SORT, type GeneratedSort } from "../sort/generated.js";
import { comparisonSource, isQuickToCompare, pathSource } from "./comparison-source.js";
import { Program } from "./program.js";
import { defineSort } from "./sort-source.js";
import { uncompiled } from "./uncompiled.js";

/**
 * Returns the same order, with generated code for its `compare` and for `sort` on lists that are
 * short or nearly sorted.
 *
 * Compile an order once, after composing it, because a combinator discards the generated code.
 * Field names and functions are passed to the code as values, never as source text. Where the
 * runtime forbids code generation, it returns `ord`. A content security policy reports only the
 * first call as a violation.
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
  // A first key that must be converted or parsed is better extracted once, by the sort engine.
  const generatesSort = plan.slice(0, 1).every(isQuickToCompare) && !plan.some(hasNestedFunction);
  const sort = generatesSort ? sortSource(program, plan, compare) : "undefined";
  const generated = program.run<[Compare<A>, GeneratedSort | undefined]>(`[${compare}, ${sort}]`);
  if (!generated) return uncompiled(ord);
  return orderWithPlan(Object.assign(generated[0], { [GENERATED_SORT]: generated[1] }), plan, hash);
}

/**
 * Beyond this many values, wrapping each in an object takes longer than the engine needs for a
 * sorted list.
 */
const MAX_MEMOISED_LENGTH = 4096;

function sortSource(program: Program, plan: Plan, compare: string): string {
  if (!plan.some(callsFunction)) return `(values) => ${defineSort(program, compare)}([...values])`;
  // Each value is wrapped in an object that memoises its keys, so that a user's function is called
  // once.
  const unread = program.constant(Symbol());
  const fields = plan.map((_, k) => `key${k}: ${unread}`).join(", ");
  const compareKeyed = comparisonSource(program, plan, (keyed, key, k) => {
    const read = pathSource(program, `${keyed}.value`, key);
    return `${keyed}.key${k} === ${unread} ? (${keyed}.key${k} = ${read}) : ${keyed}.key${k}`;
  });
  return `(values) => {
    if (values.length > ${MAX_MEMOISED_LENGTH}) return undefined;
    const list = [...values];
    for (let i = 0; i < list.length; i++) list[i] = { value: list[i], ${fields} };
    const sorted = ${defineSort(program, program.define(compareKeyed))}(list);
    for (let i = 0; sorted && i < sorted.length; i++) sorted[i] = sorted[i].value;
    return sorted;
  }`;
}
