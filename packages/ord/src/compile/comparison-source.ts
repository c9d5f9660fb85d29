// Reads a plan as source code. Each field and function gets a place of its own in that code, where
// the runtime can inline it, which it cannot do in a loop that serves every order.
import type { Key, Plan, Step } from "@x/internal";
import { vetPart } from "../compare.js";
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
  return `(a, b) => { let part; ${blocks.join("\n")} return 0; }`;
}

/** The expression that follows a key's path from `start`. It may use the variable `part`. */
export function readingSource(program: Program, start: string, { path }: Key): string {
  const steps = path.map((step) => `part = ${stepSource(program, step)}`);
  return `(${[`part = ${start}`, ...steps].join(", ")})`;
}

function stepSource(program: Program, step: Step): string {
  const call = `${program.constant(step.read)}(part)`;
  if (step.kind === "function") return call;
  const fits =
    step.kind === "field" ? 'typeof part === "object" && part !== null' : "Array.isArray(part)";
  return `${fits} ? part[${program.constant(step.name)}] : ${call}`;
}

/** Statements that return if `x` and `y` differ under `key`. */
function keySource(program: Program, key: Key): string {
  if (key.missing === 0) return presentSource(program, key);
  const isBlank = key.isBlank && program.constant(key.isBlank);
  const lacks = (name: string): string =>
    isBlank ? `(${name} == null || ${isBlank}(${name}))` : `${name} == null`;
  const vetCall = `${program.constant(vetPart)}(${program.constant(key)}, present)`;
  const isPrimitive = key.type === "string" || key.type === "number";
  const vet = isPrimitive ? `if (typeof present !== "${key.type}") ${vetCall}` : vetCall;
  return `
    const lacksX = ${lacks("x")};
    if (lacksX !== (${lacks("y")})) {
      const present = lacksX ? y : x;
      ${vet};
      return lacksX ? ${key.missing} : ${-key.missing};
    }
    if (!lacksX) { ${presentSource(program, key)} }`;
}

function presentSource(program: Program, key: Key): string {
  const [less, more] = [-key.direction, key.direction];
  const compare =
    key.type === "group"
      ? program.define(comparisonSource(program, key.plan))
      : program.constant(key.compare);
  const byCall = `{
    const order = ${compare}(x, y);
    if (order !== 0) return order < 0 ? ${less} : ${more};
  }`;
  const byOperator = `{ if (x !== y) return x < y ? ${less} : ${more}; }`;
  switch (key.type) {
    case "string":
      return `if (typeof x === "string" && typeof y === "string") ${byOperator} else ${byCall}`;
    case "number":
      return `if (typeof x === "number" && typeof y === "number" && x === x && y === y) ${byOperator} else ${byCall}`;
    default:
      return byCall;
  }
}
