import { OPERAND_MARK, syntaxError } from "../syntax-error.js";

/** A template's text with a mark in place of each operand, as errors show it. */
export interface Source {
  readonly text: string;
  /** The number of the operand at each offset that has one. Text that looks like a mark has none. */
  readonly operands: ReadonlyMap<number, number>;
  readonly fail: (problem: string, offset: number) => never;
}

export function sourceOf(tag: string, texts: readonly string[]): Source {
  const operands = new Map<number, number>();
  let text = "";
  for (let i = 0; i < texts.length; i++) {
    if (i > 0) {
      operands.set(text.length, i - 1);
      text += OPERAND_MARK;
    }
    text += texts[i];
  }
  return {
    text,
    operands,
    fail(problem, offset) {
      throw syntaxError(tag, problem, text, offset);
    },
  };
}
