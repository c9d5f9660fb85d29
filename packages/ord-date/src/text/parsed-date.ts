// The result of the date parser.

/** The fields of a date's text. */
export interface ParsedDate {
  /** The date, counted in days from 1970-01-01. */
  readonly day: number;
  /** Whole milliseconds since midnight, or `undefined` for a date alone. */
  readonly clock: number | undefined;
  /** The nanoseconds within the millisecond. */
  readonly nanoseconds: number;
  /** Milliseconds ahead of UTC, if the text has an offset. */
  readonly offset: number | undefined;
  /** The name of a time zone, if the text has one and no offset. */
  readonly zone?: string | undefined;
}
