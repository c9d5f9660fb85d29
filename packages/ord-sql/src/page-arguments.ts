import { fromClient, isObject, show } from "@x/internal";
import { readCursor } from "./cursor.js";
import type { Paging } from "./paging.js";
import type { Term } from "./term.js";
import type { Position } from "./value.js";

/** Which page, as a Relay connection asks for it: `first` and `after`, or `last` and `before`. With both cursors, it is among the rows between them. */
export interface PageArguments {
  /** How many rows, going forwards. A whole number from 0 up. */
  readonly first?: number | null | undefined;
  /** The cursor of the row before them. With none, or empty text, they start at the start. */
  readonly after?: string | null | undefined;
  /** How many rows, going backwards. They still come in the order's own direction. */
  readonly last?: number | null | undefined;
  /** The cursor of the row after them. */
  readonly before?: string | null | undefined;
}

export interface Request {
  readonly size: number;
  readonly isBackwards: boolean;
  /** The terms in the direction in which the rows are fetched. */
  readonly terms: readonly Term[];
  /** Where fetching starts, and where it must stop. */
  readonly from: Position | undefined;
  readonly to: Position | undefined;
}

function refuse(problem: string): never {
  throw fromClient(new RangeError(`page: ${problem}`));
}

export function turned(terms: readonly Term[]): Term[] {
  return terms.map((term) => ({ ...term, direction: -term.direction, missing: 0 - term.missing }));
}

/** Other arguments are let by, since those of a GraphQL field come all in one object. */
export function requestOf({ terms, fingerprint, maxSize }: Paging, given: PageArguments): Request {
  if (!isObject(given)) {
    throw new TypeError(`page: expected arguments (${show(given)}); pass { first: 20 }`);
  }
  const { first, last } = given;
  const [after, before] = [given.after, given.before].map((cursor) =>
    cursor === "" ? undefined : (cursor ?? undefined),
  );
  // Letting it by would give the first page again and again.
  if (given.cursor != null && (after ?? before) === undefined) {
    refuse('unknown argument ("cursor"); pass it as after or before');
  }
  const isBackwards = last != null;
  const [from, to] = isBackwards ? [before, after] : [after, before];
  if ((first == null) === (last == null) || (from === undefined && to !== undefined)) {
    const names = Object.entries({ first, after, last, before }).filter(
      ([, value]) => value != null,
    );
    const problem = `these arguments name no page (${names.map(([name]) => name).join(", ") || "none"})`;
    refuse(
      `${problem}; pass first and perhaps after, or last and perhaps before, or either with both`,
    );
  }
  const [name, size] = [isBackwards ? "last" : "first", (last ?? first) as number];
  if (!Number.isSafeInteger(size) || size < 0) {
    const remedy = typeof size === "string" ? "; convert text with Number" : "";
    refuse(`${name} must be a whole number from 0 up (${show(size)})${remedy}`);
  }
  if (size > maxSize) {
    refuse(`${name} is more than a page may have (${size}); ask for ${maxSize} at most`);
  }
  const positionOf = (cursor: unknown): Position | undefined =>
    cursor === undefined ? cursor : readCursor(fingerprint, terms.length, cursor);
  return {
    size,
    isBackwards,
    terms: isBackwards ? turned(terms) : terms,
    from: positionOf(from),
    to: positionOf(to),
  };
}
