/** Stands for each interpolated value in the text of a comparison chain. Offsets count it. */
export const OPERAND_MARK = "${…}";

/** How much text is shown on each side of the caret. */
const CONTEXT = 40;

/** The error for bad text: the problem, then the text around `offset` with a caret under it. */
export function syntaxError(
  caller: string,
  problem: string,
  text: string,
  offset: number,
  options?: ErrorOptions,
): SyntaxError & { offset: number } {
  const before = (offset > CONTEXT ? "…" : "") + text.slice(Math.max(0, offset - CONTEXT), offset);
  const after = text.slice(offset, offset + CONTEXT) + (text.length > offset + CONTEXT ? "…" : "");
  // One line with no control characters, so that the caret lines up and a terminal stays as it is.
  const excerpt = (before + after).replace(/[\s\p{Cc}]/gu, " ");
  const message = `${caller}: ${problem} (offset ${offset})\n  ${excerpt}\n  ${" ".repeat(before.length)}^`;
  return Object.assign(new SyntaxError(message, options), { offset });
}
