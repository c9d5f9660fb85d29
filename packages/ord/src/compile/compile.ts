import { describe, type Compare } from "@x/internal";
import { planOf, type Ord, type OrdLike } from "../ord.js";
import { hidesFunction } from "../plan/functions.js";
import { COLUMN, type MakeColumn } from "../sort/generated.js";
import { columnSource } from "./column-source.js";
import { comparisonSource, isInlined } from "./comparison-source.js";
import { Program } from "./program.js";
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
  const isWorthIt = plan.slice(0, 1).every(isInlined) && !plan.some(hidesFunction);
  const column = isWorthIt ? columnSource(program, plan, compare) : "undefined";
  const made = program.run<[Compare<A>, MakeColumn | undefined]>(`[${compare}, ${column}]`);
  if (!made) return uncompiled(ord);
  return describe(Object.assign(made[0], { [COLUMN]: made[1] }), plan, hash);
}
