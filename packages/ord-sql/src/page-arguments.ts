import { isObject, show } from "@x/internal";

/** Which page, as a Relay connection asks for it: `first` and `after`, or `last` and `before`. */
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
  readonly cursor: unknown;
}

/** Other arguments are let by, since those of a GraphQL field come all in one object. */
export function requestOf(given: PageArguments): Request {
  if (!isObject(given)) {
    throw new TypeError(`page: expected arguments (${show(given)}); pass { first: 20 }`);
  }
  const { first, last } = given;
  const [after, before] = [given.after, given.before].map((cursor) =>
    cursor === "" ? undefined : (cursor ?? undefined),
  );
  if (given.cursor != null && (after ?? before) === undefined) {
    // Letting it by would give the first page again and again.
    throw new RangeError('page: unknown argument ("cursor"); pass it as after or before');
  }
  const isBackwards = last != null;
  if (isBackwards ? first != null || after !== undefined : first == null || before !== undefined) {
    const names = Object.entries({ first, after, last, before }).filter(
      ([, value]) => value != null,
    );
    const problem = `these arguments name no page (${names.map(([name]) => name).join(", ") || "none"})`;
    throw new RangeError(
      `page: ${problem}; pass first and perhaps after, or last and perhaps before`,
    );
  }
  const size = (last ?? first) as number;
  if (!Number.isSafeInteger(size) || size < 0) {
    const problem = `${isBackwards ? "last" : "first"} must be a whole number from 0 up`;
    const remedy = typeof size === "string" ? "; convert text with Number" : "";
    throw new RangeError(`page: ${problem} (${show(size)})${remedy}`);
  }
  return { size, isBackwards, cursor: after ?? before };
}
