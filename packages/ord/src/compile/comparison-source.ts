// Generates the source code of a comparator from a plan. Each field and function gets its own call
// site, which the JIT can inline. It cannot do that in a loop that serves every order.
import { numericKeyOf, type Key, type Plan, type Step } from "@x/internal/plan";
import { checkUncompared } from "../plan/compare.js";
import type { Program } from "./program.js";

/** Returns the expression for the `k`-th key value of the variable `name`. */
type KeyReader = (name: string, key: Key, k: number) => string;

/** Returns the source of a function that compares `a` and `b` by `plan`. */
export function comparisonSource(
  program: Program,
  plan: Plan,
  readKey: KeyReader = (name, key) => pathSource(program, name, key),
): string {
  const blocks = plan.map(
    (key, k) => `{
      const x = ${readKey("a", key, k)};
      const y = ${readKey("b", key, k)};
      ${keySource(program, key)}
    }`,
  );
  return `(a, b) => { let current, found; ${blocks.join("\n")} return 0; }`;
}

/**
 * Returns an expression that follows a key's path from `start`. It uses the variables `current` and
 * `found`.
 */
export function pathSource(program: Program, start: string, { path }: Key): string {
  const steps = path.map((step) => `current = ${stepSource(program, step)}`);
  return `(${[`current = ${start}`, ...steps].join(", ")})`;
}

function stepSource(program: Program, step: Step): string {
  const call = `${program.constant(step.read)}(current)`;
  if (step.kind === "function") return call;
  const typeTest =
    step.kind === "field"
      ? 'typeof current === "object" && current !== null'
      : "Array.isArray(current)";
  // The step may have a fallback, as `sortable` does for a name with dots.
  return `${typeTest} && (found = current[${program.constant(step.name)}]) !== undefined ? found : ${call}`;
}

/** Returns statements that return if `x` and `y` differ under `key`. */
function keySource(program: Program, key: Key): string {
  if (key.missing === 0) return presentSource(program, key);
  const isBlank = key.isBlank && program.constant(key.isBlank);
  const missingTest = (name: string): string =>
    isBlank ? `(${name} == null || ${isBlank}(${name}))` : `${name} == null`;
  const checkCall = `${program.constant(checkUncompared)}(${program.constant(key)}, present)`;
  const check =
    key.isString || key.isNumber
      ? `if (typeof present !== "${key.type.name}") ${checkCall}`
      : checkCall;
  return `
    const isMissingX = ${missingTest("x")};
    if (isMissingX !== (${missingTest("y")})) {
      const present = isMissingX ? y : x;
      ${check};
      return isMissingX ? ${key.missing} : ${-key.missing};
    }
    if (!isMissingX) { ${presentSource(program, key)} }`;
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
  const typeTest = `typeof x === "${type.name}" && typeof y === "${type.name}"`;
  const isOrdinary = type.name === "number" ? `${typeTest} && x === x && y === y` : typeTest;
  return `if (${isOrdinary}) ${byOperator} else ${byCall}`;
}

/**
 * Returns whether comparing two key values costs about as little as extracting them to a column.
 */
export function isQuickToCompare({ type }: Key): boolean {
  if (type.name === "group") return type.plan.slice(0, 1).every(isQuickToCompare);
  const isPlain = ["number", "boolean", "date", "bigint"].includes(type.name);
  return isPlain || !numericKeyOf(type);
}
