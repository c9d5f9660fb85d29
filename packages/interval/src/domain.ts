// The domain of an interval: its order and options, and the validation of endpoints and operands.

import { checkFunction, checkOptions, checkOrder } from "@x/internal/arguments";
import { CANONICAL, type WithCanonical } from "@x/internal/domains";
import { handleOf, type Handle } from "@x/internal/collections";
import { show } from "@x/internal/errors";
import { PLAN, planOfComparator } from "@x/internal/plan";
import { CannotCompareError, lexicographic, type Ord, type OrdLike } from "@x/ord";
import { ABOVE, BELOW, hasValue, type Cut } from "./cut.js";
import { defensiveCopy, isDate } from "./defensive-copy.js";

/** Options for {@link intervals}. */
export interface IntervalOptions<A> {
  /** Returns the successor of a value. With `previous`, it makes the domain discrete. */
  readonly next?: ((value: A) => A) | undefined;
  /** Returns the predecessor of a value. */
  readonly previous?: ((value: A) => A) | undefined;
  /**
   * Returns whether a value is a point of the domain. By default, all but NaN and Invalid Date are.
   */
  readonly accepts?: ((value: A) => boolean) | undefined;
  /** Parses an endpoint. Throws or returns `undefined` for invalid text. */
  readonly parse?: ((text: string) => A | undefined) | undefined;
  /** Formats an endpoint so that `parse` can read it. By default, its JSON or else its string. */
  readonly format?: ((value: A) => string) | undefined;
}

/**
 * An order and its options, with the operations on points and cuts that intervals are built from.
 */
export class Domain<A> {
  readonly ord: Ord<A>;
  readonly options: IntervalOptions<A>;
  /** Intervals can be combined only if their domains have the same identity. */
  readonly identity: unknown;
  /** What intervals hold in place of the domain, so that a deep clone shares it. */
  readonly handle: Handle<Domain<A>> = handleOf(this);
  /** Returns the value to store for an endpoint. */
  readonly #toStored: (value: A) => A;

  constructor(ord: OrdLike<A>, options: IntervalOptions<A>) {
    checkOrder("intervals", ord);
    checkOptions("intervals", options, ["next", "previous", "accepts", "parse", "format"]);
    for (const [name, option] of Object.entries(options)) {
      if (option !== undefined) checkFunction(`intervals: ${name}`, option);
    }
    if (!options.next !== !options.previous) {
      throw new TypeError(
        "intervals: only one of next and previous was passed; pass both or neither",
      );
    }
    // A third-party comparator must be checked for NaN results, which any combinator does.
    this.ord = PLAN in ord.compare ? (ord as Ord<A>) : lexicographic(ord);
    this.options = { ...options };
    this.identity = ord.compare;
    this.#toStored = (options as WithCanonical<A>)[CANONICAL] ?? defensiveCopy;
  }

  /** Returns whether `value` is a point. Throws the order's error for a value of the wrong type. */
  accepts(value: A): boolean {
    this.ord.compare(value, value);
    return (this.options.accepts ?? isValid)(value);
  }

  /** Returns the cut on one side of a point. */
  cut(value: A, side: number): Cut<A> {
    const { next } = this.options;
    if (next && side === ABOVE) {
      // In a discrete domain, "above x" is "below its successor", which is the canonical form.
      const successor = next(defensiveCopy(value));
      if (this.accepts(successor) && this.ord.compare(value, successor) < 0) {
        return { value: successor, side: BELOW };
      }
    }
    return { value: this.#toStored(value), side };
  }

  /** Throws unless two values can be the ends of one interval. */
  checkEnds(caller: string, lower: A, upper: A): void {
    const { accepts = isValid } = this.options;
    const arePresent = lower != null && upper != null;
    if (arePresent && this.ord.compare(lower, upper) <= 0 && accepts(lower) && accepts(upper)) {
      return;
    }
    this.checkEndpoint(caller, lower);
    this.checkEndpoint(caller, upper);
    if (this.ord.compare(lower, upper) > 0) this.throwReversed(caller, lower, upper);
  }

  throwReversed(caller: string, lower: unknown, upper: unknown): never {
    // Swapping the ends of a night shift would turn it into the day shift.
    const isTimeOfDay = planOfComparator(this.ord.compare)[0]?.type.name === "timeOfDay";
    const fix = isTimeOfDay
      ? "to cross midnight, use one interval up to 24:00 and one from 00:00"
      : "swap them";
    throw new RangeError(
      `${caller}: lower is above upper (${show(lower)}, ${show(upper)}); ${fix}`,
    );
  }

  /** Throws unless a value can be an endpoint. */
  checkEndpoint(caller: string, value: A): void {
    try {
      if (this.accepts(value)) return;
    } catch (cause) {
      if (value != null) throw cause;
      const fix = "for an unbounded interval, use atLeast, greaterThan, atMost or lessThan";
      const message = `${caller}: an endpoint is missing (${show(value)}); ${fix}`;
      throw new CannotCompareError(message, value, value);
    }
    throw new RangeError(
      `${caller}: not a value of this domain (${show(value)}); pass one that it accepts`,
    );
  }

  /** Returns a negative number, zero or a positive number, as `a` is before, at or after `b`. */
  compareCuts(a: Cut<A>, b: Cut<A>): number {
    return (hasValue(a) && hasValue(b) && this.ord.compare(a.value, b.value)) || a.side - b.side;
  }

  /**
   * Returns whether a cut is unreachable by steps, because it is unbounded or its value is
   * infinite.
   */
  isInfinite(cut: Cut<A>): boolean {
    const { value } = cut;
    if (!hasValue(cut) || value === Infinity || value === -Infinity) return true;
    const { next, previous } = this.options;
    const stays = (move?: (value: A) => A): boolean =>
      move !== undefined && this.ord.compare(move(defensiveCopy(value)), value) === 0;
    return stays(next) && stays(previous);
  }

  /** Returns whether a cut is below a point. A cut is never at a point. */
  isBelow(cut: Cut<A>, point: A): boolean {
    return ((hasValue(cut) && this.ord.compare(cut.value, point)) || cut.side) < 0;
  }

  /** Throws unless `operand` is of this `kind`, and has a compatible domain. */
  checkOperand(
    caller: string,
    operand: unknown,
    kind: "an interval" | "an interval or a set" = "an interval",
  ): void {
    const { domain, from } = (operand ?? {}) as { domain?: Domain<A>; from?: unknown };
    if (!domain?.identity || (kind === "an interval" && !from)) {
      throw new TypeError(
        `${caller}: expected ${kind} (${show(operand)}); create one with a domain, such as numberIntervals.of(1, 5)`,
      );
    }
    if (domain.identity !== this.identity || domain.options.next !== this.options.next) {
      throw new TypeError(
        `${caller}: the domains differ (${show(operand)}); create both from the same domain, and the same copy of @x/interval`,
      );
    }
  }
}

/** Rejects NaN, Invalid Date, and the NaN of a number type such as Decimal. */
function isValid(value: unknown): boolean {
  if (typeof value !== "object") return value === value;
  if (isDate(value)) return !Number.isNaN(value.getTime());
  const number = value as { isNaN?: unknown } | null;
  return typeof number?.isNaN !== "function" || !(number as { isNaN: () => boolean }).isNaN();
}
