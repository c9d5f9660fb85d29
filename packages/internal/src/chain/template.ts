// Parses a chain from a source file's AST, for the lint rules and the build plugin.
import { OPERAND_PLACEHOLDER } from "../errors/syntax-error.js";
import { parse, type Expression } from "./parse.js";
import { sourceOf } from "./source.js";

/** An ESTree `TemplateElement`: the text between two operands. */
interface TemplateElement {
  readonly value: { readonly raw: string; readonly cooked?: string | null | undefined };
  /** Starts at the backtick or brace before the text. */
  readonly range?: readonly [number, number] | undefined;
}

/** The reason why a template is not a valid chain. */
export interface ParseFailure {
  /** The `SyntaxError` that the tag would throw. */
  readonly error: SyntaxError;
  /** The offset of the error in the file. */
  readonly index: number;
}

/**
 * Matches the source text of one character of a template's value, which may be an escape sequence.
 */
const SOURCE_CHARACTER = /(?:\\\r?\n)*(?:\r\n|\\(?:x..|u\{\w+}|u....|.)|[^])/y;

/** An element with a malformed escape has only its raw text. */
const textOf = ({ value }: TemplateElement): string => value.cooked ?? value.raw;

/** Converts an offset in the text that the parser saw to an offset in the file. */
function indexInFile(elements: readonly TemplateElement[], offset: number, file: string): number {
  let i = 0;
  while (offset > textOf(elements[i]!).length) {
    offset -= textOf(elements[i++]!).length + OPERAND_PLACEHOLDER.length;
  }
  SOURCE_CHARACTER.lastIndex = elements[i]!.range![0] + 1;
  for (; offset > 0; offset--) SOURCE_CHARACTER.test(file);
  return SOURCE_CHARACTER.lastIndex;
}

export function parseTemplate(
  tag: "compare" | "chain()",
  elements: readonly TemplateElement[],
  file: string,
): Expression | ParseFailure {
  const isCompare = tag === "compare";
  try {
    return parse(sourceOf(isCompare ? "compare" : "chain", elements.map(textOf)), isCompare);
  } catch (thrown) {
    const error = thrown as SyntaxError & { offset: number };
    return { error, index: indexInFile(elements, error.offset, file) };
  }
}
