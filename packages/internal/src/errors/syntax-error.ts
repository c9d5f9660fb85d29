// Creates syntax errors that show an excerpt of the input with a caret.

/**
 * The placeholder for an interpolated value in the text of a comparison chain. Offsets include it.
 */
export const OPERAND_PLACEHOLDER = "${…}";

/** The number of characters shown on each side of the caret. */
const CONTEXT_LENGTH = 40;

/**
 * Returns a `SyntaxError` with the problem, then the text around `offset` with a caret under it.
 */
export function syntaxError(
  caller: string,
  problem: string,
  text: string,
  offset: number,
  options?: ErrorOptions,
): SyntaxError & { offset: number } {
  const before =
    (offset > CONTEXT_LENGTH ? "…" : "") + text.slice(Math.max(0, offset - CONTEXT_LENGTH), offset);
  const after =
    text.slice(offset, offset + CONTEXT_LENGTH) +
    (text.length > offset + CONTEXT_LENGTH ? "…" : "");
  // Replaces control characters, which would misalign the caret or be interpreted by a terminal.
  const excerpt = (before + after).replace(/[\s\p{Cc}]/gu, " ");
  const message = `${caller}: ${problem} (offset ${offset})\n  ${excerpt}\n  ${" ".repeat(before.length)}^`;
  return Object.assign(new SyntaxError(message, options), { offset });
}
