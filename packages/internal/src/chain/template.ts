// Parses a chain where it stands in a source file, for the lint rules and the build plugin.
import { OPERAND_MARK } from "../syntax-error.js";
import { parse, type Expression } from "./parse.js";
import { sourceOf } from "./source.js";

/** The text of a template between two operands, as ESTree has it. */
interface Part {
  readonly value: { readonly raw: string; readonly cooked?: string | null | undefined };
  /** It starts at the backtick or brace before the text. */
  readonly range?: readonly [number, number] | undefined;
}

/** Why a template is no chain. */
export interface Fault {
  /** The `SyntaxError` that the tag would throw. */
  readonly error: SyntaxError;
  /** Where in the file. */
  readonly index: number;
}

/** One character of a template's value, as it is spelt in the file. */
const SPELLING = /(?:\\\r?\n)*(?:\r\n|\\(?:x..|u\{\w+}|u....|.)|[^])/y;

/** A part with a malformed escape has only its raw form. */
const textOf = ({ value }: Part): string => value.cooked ?? value.raw;

/** Turns an offset in the text that the parser saw into an index in the file. */
function indexInFile(parts: readonly Part[], offset: number, file: string): number {
  let at = 0;
  while (offset > textOf(parts[at]!).length) {
    offset -= textOf(parts[at++]!).length + OPERAND_MARK.length;
  }
  SPELLING.lastIndex = parts[at]!.range![0] + 1;
  for (; offset > 0; offset--) SPELLING.test(file);
  return SPELLING.lastIndex;
}

export function parseTemplate(
  tag: "compare" | "chain()",
  parts: readonly Part[],
  file: string,
): Expression | Fault {
  const isCompare = tag === "compare";
  try {
    return parse(sourceOf(isCompare ? "compare" : "chain", parts.map(textOf)), isCompare);
  } catch (thrown) {
    const error = thrown as SyntaxError & { offset: number };
    return { error, index: indexInFile(parts, error.offset, file) };
  }
}
