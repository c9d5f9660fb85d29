// `LawViolation`: the error that reports a broken law and its counterexample.

import { show } from "@x/internal/errors";
import { isObject } from "@x/internal/values";
import { stringify } from "fast-check";

/** The name of a law. `"total"` is broken by throwing, or by a result of the wrong type. */
export type Law =
  | "total"
  | "reflexive"
  | "symmetric"
  | "antisymmetric"
  | "transitive"
  | "compare agrees with equals"
  | "hash agrees with equals"
  | "sort agrees with compare"
  | "matches the examples";

/** Thrown when an instance breaks a law. */
export class LawViolation extends Error {
  override readonly name = "LawViolation";
  /** The law that was broken. */
  readonly law: Law;
  /** The one, two or three values that break it. */
  readonly counterexample: readonly unknown[];

  /** Creates the error. `detail` says what the instance did. Any further lines of it come last. */
  constructor(
    law: Law,
    counterexample: readonly unknown[],
    detail: string,
    options?: ErrorOptions,
  ) {
    const values = counterexample.map(describe).join(", ");
    super(
      `${law}: ${detail}`.replace(/$/m, () => ` (${values})`),
      options,
    );
    this.law = law;
    this.counterexample = counterexample;
  }

  /** Also recognises errors from another copy of this package, such as its CommonJS build. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return Object.getPrototypeOf(this) === Error
      ? value instanceof Error && value.name === "LawViolation"
      : super[Symbol.hasInstance](value);
  }
}

const MAX_LENGTH = 200;
const MAX_DEPTH = 3;
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** Formats a counterexample with its contents, which `show` omits. */
export function describe(value: unknown): string {
  try {
    const text = stringify(withPrintableInstances(value, MAX_DEPTH));
    return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
  } catch {
    return show(value);
  }
}

/** fast-check prints an instance with only private fields as `{}`, unless it has a `toString`. */
function withPrintableInstances(value: unknown, depth: number): unknown {
  if (!isObject(value) || depth < 0) return value;
  const convert = (child: unknown): unknown => withPrintableInstances(child, depth - 1);
  if (Array.isArray(value)) return value.slice(0, MAX_LENGTH).map(convert);
  if (Object.getPrototypeOf(value) === Object.prototype) {
    const entries = Object.entries(value).map(([name, child]) => [name, convert(child)]);
    return { ...value, ...Object.fromEntries(entries) };
  }
  if (Object.keys(value).length > 0 || stringify(value) !== "{}") return value;
  const inspect: unknown = Reflect.get(value, INSPECT);
  const options = { stylize: String };
  const form: unknown =
    typeof inspect === "function" ? inspect.call(value, depth, options, stringify) : undefined;
  const text = typeof form === "string" ? form : `${show(value)} ${stringify(form ?? {})}`;
  return { toString: () => text };
}
