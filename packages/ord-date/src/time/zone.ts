// Time zone offsets and transitions, such as daylight saving time (DST). They are found through
// `Intl` by binary search, and cached in fixed-length segments of time.

import { tzOffset } from "@date-fns/tz/tzOffset";
import { show } from "@x/internal/errors";
import { bisect } from "@x/internal/search";
import { DAY, HOUR, MAX_TIME, SECOND } from "./civil.js";
import { readOffset } from "./offset.js";

/**
 * Offsets are looked up at both ends of each segment, and searched in between only if they differ.
 * The closest two transitions that cancel out in the tz database are almost four days apart.
 */
const SEGMENT_LENGTH = 259_200_000; // Three days. A bundler would keep `3 * DAY` in every bundle.

/** The cache is cleared when it reaches this size, which covers about 135 years. */
const MAX_SEGMENTS = 16_384;

interface Segment {
  /** The offset at the segment's start, then after each of its `transitions`. */
  readonly offsets: readonly number[];
  /** The times at which the offset changes: after the segment's start, and up to the next one's. */
  readonly transitions: readonly number[];
}

/** A time zone's offsets from UTC, in milliseconds. Times are epoch milliseconds. */
export class Zone {
  readonly #lookUp: (time: number) => number;
  /** The offset of a zone that has no transitions. */
  readonly #fixed: number | undefined;
  readonly #segments = new Map<number, Segment>();

  constructor(readonly name: string) {
    const source = sourceOf(name);
    this.#fixed = typeof source === "number" ? source : undefined;
    this.#lookUp = typeof source === "number" ? () => source : source;
  }

  offsetAt(time: number): number {
    if (this.#fixed !== undefined) return this.#fixed;
    const { offsets, transitions } = this.#segment(Math.floor(time / SEGMENT_LENGTH));
    let count = 0;
    while (count < transitions.length && transitions[count]! <= time) count++;
    return offsets[count]!;
  }

  wallOf(time: number): number {
    return time + this.offsetAt(time);
  }

  /** Returns the transitions after `from` and up to `to`. */
  transitionsIn(from: number, to: number): number[] {
    const found: number[] = [];
    if (this.#fixed !== undefined) return found;
    for (let index = Math.floor(from / SEGMENT_LENGTH); index * SEGMENT_LENGTH < to; index++) {
      for (const time of this.#segment(index).transitions) {
        if (time > from && time <= to) found.push(time);
      }
    }
    return found;
  }

  /**
   * Returns the instants that have this wall-clock time: none if it was skipped, and two if it was
   * repeated.
   */
  timesOf(wall: number): number[] {
    const before = wall - this.offsetAt(wall - DAY);
    const after = wall - this.offsetAt(wall + DAY);
    return (before === after ? [before] : [before, after]).filter(
      (time) => this.wallOf(time) === wall,
    );
  }

  /**
   * Returns the instant of `wall`. A skipped time moves forward by the gap, and a repeated one is
   * the earlier.
   */
  resolve(wall: number): number {
    return this.timesOf(wall)[0] ?? wall - this.offsetAt(wall - DAY);
  }

  /**
   * Returns the first instant after `since` at which the wall-clock time reaches or skips past
   * `wall`.
   */
  firstAtOrAfter(wall: number, since: number = -Infinity): number {
    return (
      this.timesOf(wall).find((time) => time > since) ??
      this.transitionsIn(wall - DAY, wall + DAY)[0]!
    );
  }

  #segment(index: number): Segment {
    let segment = this.#segments.get(index);
    if (!segment) {
      if (this.#segments.size >= MAX_SEGMENTS) this.#segments.clear();
      this.#segments.set(index, (segment = this.#findTransitions(index)));
    }
    return segment;
  }

  #findTransitions(index: number): Segment {
    const end = (index + 1) * SEGMENT_LENGTH;
    let time = index * SEGMENT_LENGTH;
    let offset = this.#segments.get(index - 1)?.offsets.at(-1) ?? this.#lookUp(time);
    const last = this.#segments.get(index + 1)?.offsets[0] ?? this.#lookUp(end);
    const segment = { offsets: [offset], transitions: [] as number[] };
    while (offset !== last) {
      // Transitions happen on whole seconds.
      time =
        SECOND * bisect(time / SECOND, end / SECOND, (at) => this.#lookUp(at * SECOND) !== offset);
      offset = this.#lookUp(time);
      segment.transitions.push(time);
      segment.offsets.push(offset);
    }
    return segment;
  }
}

/**
 * Creating a zone takes far longer than parsing a date, so zones named in text have a bounded
 * cache.
 */
const zoneCache = /* @__PURE__ */ new Map<string, Zone>();
const MAX_CACHED_ZONES = 64;

export function zoneNamed(name: string): Zone {
  if (!zoneCache.has(name)) {
    if (zoneCache.size >= MAX_CACHED_ZONES) zoneCache.clear();
    zoneCache.set(name, new Zone(name));
  }
  return zoneCache.get(name)!;
}

const FIXED = /^[+-]\d\d(:?\d\d)?$/;

/** Intl also accepts abbreviations that are not in the tz database, and reads BST as Bangladesh. */
const ABBREVIATION = /^(?!UTC|UCT|GMT|[EMH]ST|[CEMW]ET|PRC|RO[CK])[a-z]{3}$/i;

/** Returns a zone's offset if it is fixed, and otherwise a function that looks it up. */
function sourceOf(name: string): number | ((time: number) => number) {
  const fixed = FIXED.test(name) ? readOffset(name) : NaN;
  if (!Number.isNaN(fixed)) return fixed;

  const format = formatFor(name);
  const isFixed = /^(UTC|GMT|Etc\/.*)$/.test(format.resolvedOptions().timeZone);
  if (isFixed) return tzOffset(name, new Date(0)) * 60 * SECOND;
  return (time) => {
    const date = new Date(Math.max(-MAX_TIME, Math.min(time, MAX_TIME)));
    const offset = Math.round(tzOffset(name, date) * 60) * SECOND;
    // tzOffset loses the sign of an offset under an hour, such as Liberia's -00:44:30 up to 1972.
    return offset > 0 && offset < HOUR && !format.format(date).includes("+") ? -offset : offset;
  };
}

/** Validates the name, because tzOffset accepts any text that contains something like `+01`. */
function formatFor(timeZone: string): Intl.DateTimeFormat {
  let cause: unknown;
  try {
    if (typeof timeZone === "string" && !ABBREVIATION.test(timeZone)) {
      return new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    }
  } catch (error) {
    cause = error;
  }
  const fix = 'pass a name such as "Europe/Berlin" or "UTC", or an offset such as "+05:30"';
  throw new RangeError(`calendar: unknown time zone (${show(timeZone)}); ${fix}`, { cause });
}
