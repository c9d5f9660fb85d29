/** What a text says of a time. */
export interface Written {
  /** The date, counted in days from 1970-01-01. */
  readonly day: number;
  /** Whole milliseconds since midnight, or `undefined` for a date alone. */
  readonly clock: number | undefined;
  /** The nanoseconds within the millisecond. */
  readonly nanoseconds: number;
  /** Milliseconds ahead of UTC, if the text says. */
  readonly offset: number | undefined;
  /** The name of a time zone, if the text gives one and no offset. */
  readonly zone?: string | undefined;
}
