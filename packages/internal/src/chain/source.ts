// Joins the strings of a tagged template into one source text for the chain parser.

import { OPERAND_PLACEHOLDER, syntaxError } from "../errors/syntax-error.js";

/** A template's text with a placeholder for each interpolated operand, as errors display it. */
export interface Source {
  readonly text: string;
  /**
   * Maps the offset of each placeholder to its operand's index. Literal text that looks like a
   * placeholder is absent.
   */
  readonly operands: ReadonlyMap<number, number>;
  readonly fail: (problem: string, offset: number) => never;
}

export function sourceOf(tag: string, texts: readonly string[]): Source {
  const operands = new Map<number, number>();
  let text = "";
  for (let i = 0; i < texts.length; i++) {
    if (i > 0) {
      operands.set(text.length, i - 1);
      text += OPERAND_PLACEHOLDER;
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
