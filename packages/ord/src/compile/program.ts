/** V8 shares what it learns between functions of the same text, so each program gets its own. */
let serial = 0;

/** A content security policy reports each attempt, so after one refusal there are no more. */
let isForbidden = false;

/** Source code that is being put together. Whatever comes from a user stays outside it. */
export class Program {
  readonly #values: unknown[] = [];
  readonly #lines: string[] = [];

  /** The name under which the code can use `value`. */
  constant(value: unknown): string {
    return this.define(`constants[${this.#values.push(value) - 1}]`);
  }

  /** The name of a new constant, made by this expression. */
  define(source: string): string {
    const name = `c${this.#lines.length}`;
    this.#lines.push(`const ${name} = ${source};`);
    return name;
  }

  /** The value of an expression, or `undefined` if the runtime forbids generated code. */
  run<Result>(expression: string): Result | undefined {
    if (isForbidden) return undefined;
    const source = `"use strict"; // ${serial++}\n${this.#lines.join("\n")}\nreturn ${expression};`;
    let make: (values: unknown[]) => Result;
    try {
      // eslint-disable-next-line no-new-func, @typescript-eslint/no-implied-eval
      make = new Function("constants", source) as typeof make;
    } catch (error) {
      // Runtimes refuse with an EvalError or a TypeError. A SyntaxError would be our own fault.
      if (error instanceof SyntaxError) throw error;
      isForbidden = true;
      return undefined;
    }
    return make(this.#values);
  }
}
