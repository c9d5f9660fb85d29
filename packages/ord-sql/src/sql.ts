import type { Term } from "./term.js";

/** A value to be bound as a parameter. */
export interface Parameter {
  readonly value: unknown;
}

/** The column of a term. Whoever renders the SQL knows how to name it. */
export interface Column {
  readonly term: Term;
}

/** The user's own query. */
export const SOURCE = { isSource: true } as const;

export type Piece = string | Parameter | Column | typeof SOURCE;

/** SQL in pieces, so that a driver or a query builder can each put it together in its own way. */
export type Sql = readonly Piece[];

export function sql(
  texts: TemplateStringsArray,
  ...parts: readonly (Sql | string | number)[]
): Sql {
  return texts.flatMap((text, i) => {
    const part = parts[i] ?? [];
    return [text, ...(typeof part === "object" ? part : [String(part)])];
  });
}

export function joined(parts: readonly Sql[], separator: string): Sql {
  return parts.flatMap((part, i) => (i === 0 ? part : [separator, ...part]));
}

export interface Renderer<T> {
  readonly text: (text: string) => T;
  readonly column: (term: Term) => T;
  readonly parameter?: (value: unknown) => T;
  readonly source?: () => T;
}

export function render<T>(pieces: Sql, { text, column, parameter, source }: Renderer<T>): T[] {
  return pieces.map((piece) => {
    if (typeof piece === "string") return text(piece);
    if ("term" in piece) return column(piece.term);
    return "value" in piece ? parameter!(piece.value) : source!();
  });
}
