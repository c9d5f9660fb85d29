// The interval domains of the playground, and their mapping to a number line.

import { integerIntervals, numberIntervals, type Interval } from "@x/interval";
import { dayIntervals } from "@x/ord-date";

/** A domain, and how its values lie on a line of numbers. */
export interface Drawable {
  readonly parse: (text: string) => Interval<unknown>;
  readonly isDiscrete: boolean;
  readonly onLine: (interval: Interval<unknown>) => Interval<number>;
  readonly format: (position: number) => string;
  readonly examples: { readonly A: string; readonly B: string };
}

const DAY = 86_400_000;

const ofNumbers = (domain: typeof numberIntervals, isDiscrete: boolean): Drawable => ({
  parse: (text) => domain.parse(text) as Interval<unknown>,
  isDiscrete,
  onLine: (interval) => interval as Interval<number>,
  format: String,
  examples: NUMBERS,
});

const NUMBERS = { A: "[1,6)", B: "[4,9]" };

/** Nothing, which draws as no end, for a day that a Date cannot hold. */
const positionOf = (day: unknown): string =>
  String(Date.parse(day as string) / DAY).replace("NaN", "");

export const DOMAINS = {
  numberIntervals: ofNumbers(numberIntervals, false),
  integerIntervals: ofNumbers(integerIntervals, true),
  dayIntervals: {
    parse: (text) => dayIntervals.parse(text) as Interval<unknown>,
    isDiscrete: true,
    onLine: ({ lower, upper, isEmpty }) =>
      numberIntervals.parse(
        isEmpty ? "empty" : `[${positionOf(lower?.value)},${positionOf(upper?.value)})`,
      ),
    format: (position) => new Date(position * DAY).toJSON()?.split("T")[0] ?? "",
    examples: { A: "[2025-01-01,2025-01-05]", B: "[2025-01-06,2025-01-09]" },
  },
} satisfies Record<string, Drawable>;
