import { OPERAND_MARK, syntaxError } from "../syntax-error.js";

/** A template's text with a mark in place of each operand, as errors show it. */
export interface Source {
  readonly text: string;
  /** The number of the operand at each offset that has one. Text that looks like a mark has none. */
  readonly operands: ReadonlyMap<number, number>;
  readonly fail: (problem: string, offset: number) => never;
}

export function sourceOf(tag: string, strings: TemplateStringsArray): Source {
  const operands = new Map<number, number>();
  let text = "";
  for (let i = 0; i < strings.length; i++) {
    if (i > 0) {
      operands.set(text.length, i - 1);
      text += OPERAND_MARK;
    }
    // A part with a malformed escape has only its raw form.
    text += strings[i] ?? strings.raw[i];
  }
  return {
    text,
    operands,
    fail(problem, offset) {
      throw syntaxError(tag, problem, text, offset);
    },
  };
}

/** One character of a template's value, as it is spelt in the file. */
const SPELLING = /(?:\\\r?\n)*(?:\r\n|\\(?:x..|u\{\w+}|u....|.)|[^])/y;

/**
 * Turns an offset in the text that the parser saw into an index in the file.
 * `starts` has the index of the backtick or brace before each of the `texts`.
 */
export function indexInFile(
  starts: readonly number[],
  texts: readonly string[],
  offset: number,
  file: string,
): number {
  let part = 0;
  while (offset > texts[part]!.length) offset -= texts[part++]!.length + OPERAND_MARK.length;
  SPELLING.lastIndex = starts[part]! + 1;
  for (; offset > 0; offset--) SPELLING.test(file);
  return SPELLING.lastIndex;
}
