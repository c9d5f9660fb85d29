// A small intermediate representation of SQL, which each driver or query builder renders.

import type { SortColumn } from "../order/sort-column.js";

/** A value to be bound as a parameter. */
export interface Parameter {
  readonly value: unknown;
}

/** A reference to a sort column. The renderer decides how to name it. */
export interface Column {
  readonly sortColumn: SortColumn;
}

/** The user's own query. */
export const SOURCE = { isSource: true } as const;

export type Piece = string | Parameter | Column | typeof SOURCE;

/** SQL as a list of text, parameters and references. */
export type Sql = readonly Piece[];

/** Merges adjacent text, because a query builder has a cost for each piece. */
function append(pieces: Piece[], piece: Piece): void {
  const last = pieces.at(-1);
  if (typeof piece === "string" && typeof last === "string") {
    pieces[pieces.length - 1] = last + piece;
  } else pieces.push(piece);
}

export function sql(
  texts: TemplateStringsArray,
  ...fragments: readonly (Sql | string | number)[]
): Sql {
  const pieces: Piece[] = [texts[0]!];
  fragments.forEach((fragment, i) => {
    if (typeof fragment !== "object") append(pieces, String(fragment));
    else for (const piece of fragment) append(pieces, piece);
    append(pieces, texts[i + 1]!);
  });
  return pieces;
}

export function joined(fragments: readonly Sql[], separator: string): Sql {
  const pieces: Piece[] = [];
  fragments.forEach((fragment, i) => {
    if (i > 0) append(pieces, separator);
    for (const piece of fragment) append(pieces, piece);
  });
  return pieces;
}

export interface Renderer<T> {
  readonly text: (text: string) => T;
  readonly column: (sortColumn: SortColumn) => T;
  readonly parameter?: ((value: unknown) => T) | undefined;
  readonly source?: () => T;
}

export function render<T>(pieces: Sql, { text, column, parameter, source }: Renderer<T>): T[] {
  return pieces.map((piece) => {
    if (typeof piece === "string") return text(piece);
    if ("sortColumn" in piece) return column(piece.sortColumn);
    return "value" in piece ? parameter!(piece.value) : source!();
  });
}
