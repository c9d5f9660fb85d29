/** The first line of an error's message. The lines after it draw a caret for a terminal. */
export function problemOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).split("\n")[0]!;
}
