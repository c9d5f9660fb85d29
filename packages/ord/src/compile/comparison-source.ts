// Reads a plan as source code. Each field and function gets a place of its own in that code, where
// the runtime can inline it, which it cannot do in a loop that serves every order.
import { numbersOf, type Key, type Plan, type Step } from "@x/internal";
import { checkPart } from "../plan/compare.js";
import type { Program } from "./program.js";

/** The expression for the `k`-th key of the variable `name`. */
type Reading = (name: string, key: Key, k: number) => string;

/** The source of a function that compares `a` and `b` by `plan`. */
export function comparisonSource(
  program: Program,
  plan: Plan,
  reading: Reading = (name, key) => readingSource(program, name, key),
): string {
  const blocks = plan.map(
    (key, k) => `{
      const x = ${reading("a", key, k)};
      const y = ${reading("b", key, k)};
      ${keySource(program, key)}
    }`,
  );
  return `(a, b) => { let part, found; ${blocks.join("\n")} return 0; }`;
}

/** The expression that follows a key's path from `start`. It may use the variables `part` and `found`. */
export function readingSource(program: Program, start: string, { path }: Key): string {
  const steps = path.map((step) => `part = ${stepSource(program, step)}`);
  return `(${[`part = ${start}`, ...steps].join(", ")})`;
}

function stepSource(program: Program, step: Step): string {
  const call = `${program.constant(step.read)}(part)`;
  if (step.kind === "function") return call;
  const fits =
    step.kind === "field" ? 'typeof part === "object" && part !== null' : "Array.isArray(part)";
  // A step may know another place to look, as `sortable` does for a name with dots.
  return `${fits} && (found = part[${program.constant(step.name)}]) !== undefined ? found : ${call}`;
}

/** Statements that return if `x` and `y` differ under `key`. */
function keySource(program: Program, key: Key): string {
  if (key.missing === 0) return presentSource(program, key);
  const isBlank = key.isBlank && program.constant(key.isBlank);
  const lacks = (name: string): string =>
    isBlank ? `(${name} == null || ${isBlank}(${name}))` : `${name} == null`;
  const checkCall = `${program.constant(checkPart)}(${program.constant(key)}, present)`;
  const check =
    key.isString || key.isNumber
      ? `if (typeof present !== "${key.type.name}") ${checkCall}`
      : checkCall;
  return `
    const lacksX = ${lacks("x")};
    if (lacksX !== (${lacks("y")})) {
      const present = lacksX ? y : x;
      ${check};
      return lacksX ? ${key.missing} : ${-key.missing};
    }
    if (!lacksX) { ${presentSource(program, key)} }`;
}

function presentSource(program: Program, key: Key): string {
  const { type } = key;
  const [less, more] = [-key.direction, key.direction];
  const compare =
    type.name === "group"
      ? program.define(comparisonSource(program, type.plan))
      : program.constant(key.compare);
  const byCall = `{
    const order = ${compare}(x, y);
    if (order !== 0) return order < 0 ? ${less} : ${more};
  }`;
  const byOperator = `{ if (x !== y) return x < y ? ${less} : ${more}; }`;
  if (type.name !== "string" && type.name !== "number") return byCall;
  // NaN is the one value of these types that does not equal itself.
  const fit = `typeof x === "${type.name}" && typeof y === "${type.name}"`;
  const isOrdinary = type.name === "number" ? `${fit} && x === x && y === y` : fit;
  return `if (${isOrdinary}) ${byOperator} else ${byCall}`;
}

/** Whether comparing two parts costs about as little as reading them into a column would. */
export function isQuickToCompare({ type }: Key): boolean {
  if (type.name === "group") return type.plan.slice(0, 1).every(isQuickToCompare);
  const isPlain = ["number", "boolean", "date", "bigint"].includes(type.name);
  return isPlain || !numbersOf(type);
}
