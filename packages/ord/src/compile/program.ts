// Assembles generated source code, and evaluates it with `new Function`.

/**
 * V8 shares type feedback between functions with the same source, so each program is made unique.
 */
let serial = 0;

/** A content security policy reports each attempt, so none is made after the first is blocked. */
let isForbidden = false;

/**
 * Source code under construction. A user's values are passed to it, and never become source text.
 */
export class Program {
  readonly #values: unknown[] = [];
  readonly #lines: string[] = [];

  /** Returns the identifier by which the code can use `value`. */
  constant(value: unknown): string {
    return this.define(`constants[${this.#values.push(value) - 1}]`);
  }

  /** Declares a constant with this initialiser, and returns its identifier. */
  define(source: string): string {
    const name = `c${this.#lines.length}`;
    this.#lines.push(`const ${name} = ${source};`);
    return name;
  }

  /** Evaluates an expression. Returns `undefined` if the runtime forbids code generation. */
  run<Result>(expression: string): Result | undefined {
    if (isForbidden) return undefined;
    const source = `"use strict"; // ${serial++}\n${this.#lines.join("\n")}\nreturn ${expression};`;
    let factory: (values: unknown[]) => Result;
    try {
      // eslint-disable-next-line no-new-func, @typescript-eslint/no-implied-eval
      factory = new Function("constants", source) as typeof factory;
    } catch (error) {
      // Runtimes block this with an EvalError or a TypeError. A SyntaxError would be a bug here.
      if (error instanceof SyntaxError) throw error;
      isForbidden = true;
      return undefined;
    }
    return factory(this.#values);
  }
}
