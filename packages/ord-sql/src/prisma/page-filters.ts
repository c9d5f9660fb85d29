// The Prisma filters of one page: for the rows after a position, between two, or at one.

import type { Position } from "../cursor/value.js";
import { rangesAfter, type IndexRange } from "../query/index-ranges.js";
import type { KeysetConfig } from "../query/keyset-config.js";
import { reversed, type Request } from "../query/page-arguments.js";
import { firstDifference } from "../result/checks.js";
import { filterOf, tieOf, truncationOf, type Fields, type Filter } from "./filters.js";

type Keys = Position["values"];

type RangeTest = (range: IndexRange) => boolean;

/** The rows that tie with a position up to and including its truncated time. */
export interface MillisecondFilters {
  readonly all: Filter;
  /** Those that would be up to and including its row, and from it on, if their times were equal. */
  readonly earlier: Filter;
  readonly later: Filter;
}

export class PageFilters {
  constructor(
    private readonly config: KeysetConfig,
    readonly request: Request,
    private readonly fields: Fields,
  ) {}

  /**
   * Returns the index ranges after a position, nearest first. If it has a truncated time, they begin
   * after that millisecond.
   */
  after(position: Position, keeps: RangeTest = () => true): Filter[] {
    const exactKeys = this.exactKeysOf(position);
    return this.#ranges(position, false, (range) => range.ties <= exactKeys && keeps(range));
  }

  before(position: Position, keeps: RangeTest = () => true): Filter[] {
    const exactKeys = this.exactKeysOf(position);
    return this.#ranges(position, true, (range) => range.ties <= exactKeys && keeps(range));
  }

  /** Returns the number of keys before the first truncated time, or of all keys if there is none. */
  exactKeysOf(position: Position): number {
    const { sortColumns } = this.request;
    const k = sortColumns.findIndex((sortColumn, k) =>
      truncationOf(sortColumn, position, k, this.fields),
    );
    return k < 0 ? sortColumns.length : k;
  }

  /** Returns the filters for the millisecond of a position's truncated time, if it has one. */
  millisecond(position: Position): MillisecondFilters | undefined {
    const { values } = position;
    const k = this.exactKeysOf(position);
    if (k >= values.length) return undefined;
    const side = (isReversed: boolean): Filter => ({
      OR: [...this.#ranges(position, isReversed, ({ ties }) => ties > k), this.exactly(values)],
    });
    return {
      all: { AND: values.slice(0, k + 1).map((_, i) => this.tie(values, i)) },
      earlier: side(true),
      later: side(false),
    };
  }

  /**
   * Returns the index ranges after `start` and before the row `end`, or `undefined` if both are absent.
   * It omits ranges that must be empty, because a planner would overestimate those, and scan.
   */
  between(start: Position | undefined, end: Keys | undefined): Filter[] | undefined {
    if (!end) return start && this.after(start);
    const last = { isRow: true, values: end };
    if (!start) return this.before(last);
    const inBoth = (keeps: RangeTest): Filter[] =>
      this.after(start, keeps).flatMap((after) =>
        this.before(last, keeps).map((before) => ({ AND: [after, before] })),
      );

    // Every row in between shares the keys that the two ends share.
    const { sortColumns } = this.request;
    const k = firstDifference(sortColumns, start.values, end);
    if (k < 0) return inBoth(({ ties }) => ties >= start.values.length);
    // Nulls are at one end of a key, so they are never strictly between two of its values.
    const isInside: RangeTest = ({ ties, next }) => ties === k && next !== "null";
    const isAtOneEnd: RangeTest = ({ ties }) => ties > k;
    // Two texts may differ, and still tie under their collation.
    const mayTie = sortColumns[k]!.kind === "text" && start.values[k] && end[k];
    if (mayTie) return inBoth((range) => isInside(range) || isAtOneEnd(range));
    return [
      ...this.after(start, isAtOneEnd),
      ...inBoth(isInside),
      ...this.before(last, isAtOneEnd),
    ];
  }

  /** Matches the rows that tie on the `k`-th key. It is never SQL's unknown, so it can be negated. */
  tie(keys: Keys, k: number): Filter {
    const sortColumn = this.request.sortColumns[k]!;
    const { nulls } = this.fields.get(sortColumn.field)!;
    const tie = tieOf(sortColumn, { isRow: true, values: keys }, k, this.fields);
    return keys[k] && nulls.length > 0 ? { AND: [tie, { NOT: nulls.at(-1) }] } : tie;
  }

  exactly(keys: Keys): Filter {
    return { AND: keys.map((_, k) => this.tie(keys, k)) };
  }

  identifying(keys: Keys): Filter {
    const { sortColumns, unique } = this.config;
    return { AND: unique.map((sortColumn) => this.tie(keys, sortColumns.indexOf(sortColumn))) };
  }

  #ranges(position: Position, isReversed: boolean, keeps: RangeTest): Filter[] {
    const { sortColumns: forwards, isBackwards } = this.request;
    const sortColumns = isReversed ? reversed(forwards) : forwards;
    return rangesAfter(this.config.dialect, sortColumns, position, isBackwards !== isReversed)
      .filter(keeps)
      .flatMap((range) => filterOf(sortColumns, position, range, this.fields) ?? []);
  }
}
