import { tzOffset } from "@date-fns/tz";
import { bisect, show } from "@x/internal";
import { DAY, HOUR, MAX_TIME, SECOND } from "./civil.js";
import { readOffset } from "./text/offset.js";

/**
 * Offsets are looked up at both ends of each stretch of this length, and searched between only if
 * they differ. The closest two changes that undo each other in the tz database are almost four days apart.
 */
const STRETCH = 3 * DAY;

/** The table is emptied when it reaches this size, which covers about 135 years. */
const MAX_STRETCHES = 16_384;

interface Stretch {
  /** The offset at its start, then after each of its `changes`. */
  readonly offsets: readonly number[];
  /** When the offset changes: after the stretch's start, and up to the next one's. */
  readonly changes: readonly number[];
}

/** A time zone's offsets from UTC, in milliseconds. Times are epoch milliseconds. */
export class Zone {
  readonly #lookUp: (time: number) => number;
  /** The one offset of a zone that never changes it. */
  readonly #fixed: number | undefined;
  readonly #stretches = new Map<number, Stretch>();

  constructor(readonly name: string) {
    const source = sourceOf(name);
    this.#fixed = typeof source === "number" ? source : undefined;
    this.#lookUp = typeof source === "number" ? () => source : source;
  }

  offsetAt(time: number): number {
    if (this.#fixed !== undefined) return this.#fixed;
    const { offsets, changes } = this.#stretch(Math.floor(time / STRETCH));
    let passed = 0;
    while (passed < changes.length && changes[passed]! <= time) passed++;
    return offsets[passed]!;
  }

  wallOf(time: number): number {
    return time + this.offsetAt(time);
  }

  /** The times after `from` and up to `to` at which the offset changes. */
  changesIn(from: number, to: number): number[] {
    const found: number[] = [];
    if (this.#fixed !== undefined) return found;
    for (let place = Math.floor(from / STRETCH); place * STRETCH < to; place++) {
      for (const time of this.#stretch(place).changes) {
        if (time > from && time <= to) found.push(time);
      }
    }
    return found;
  }

  /** The times at which clocks show `wall`: none if it was skipped, and two if it was repeated. */
  timesOf(wall: number): number[] {
    const before = wall - this.offsetAt(wall - DAY);
    const after = wall - this.offsetAt(wall + DAY);
    return (before === after ? [before] : [before, after]).filter(
      (time) => this.wallOf(time) === wall,
    );
  }

  /** The time of `wall`. A skipped one moves forward by the gap, and a repeated one is the earlier. */
  resolve(wall: number): number {
    return this.timesOf(wall)[0] ?? wall - this.offsetAt(wall - DAY);
  }

  /** The first time after `since` at which clocks reach `wall`, or jump past it. */
  reaching(wall: number, since: number = -Infinity): number {
    return (
      this.timesOf(wall).find((time) => time > since) ?? this.changesIn(wall - DAY, wall + DAY)[0]!
    );
  }

  #stretch(place: number): Stretch {
    let stretch = this.#stretches.get(place);
    if (!stretch) {
      if (this.#stretches.size >= MAX_STRETCHES) this.#stretches.clear();
      this.#stretches.set(place, (stretch = this.#survey(place)));
    }
    return stretch;
  }

  #survey(place: number): Stretch {
    const end = (place + 1) * STRETCH;
    let time = place * STRETCH;
    let offset = this.#stretches.get(place - 1)?.offsets.at(-1) ?? this.#lookUp(time);
    const last = this.#stretches.get(place + 1)?.offsets[0] ?? this.#lookUp(end);
    const stretch = { offsets: [offset], changes: [] as number[] };
    while (offset !== last) {
      // Offsets change on whole seconds.
      time =
        SECOND * bisect(time / SECOND, end / SECOND, (at) => this.#lookUp(at * SECOND) !== offset);
      offset = this.#lookUp(time);
      stretch.changes.push(time);
      stretch.offsets.push(offset);
    }
    return stretch;
  }
}

/** Making a zone takes far longer than reading a date, so those that dates name are kept for a while. */
const named = /* @__PURE__ */ new Map<string, Zone>();
const MAX_NAMED = 64;

export function zoneNamed(name: string): Zone {
  if (!named.has(name)) {
    if (named.size >= MAX_NAMED) named.clear();
    named.set(name, new Zone(name));
  }
  return named.get(name)!;
}

const FIXED = /^[+-]\d\d(:?\d\d)?$/;

/** Intl also takes abbreviations that the tz database does not have, and reads BST as Bangladesh. */
const ABBREVIATION = /^(?!UTC|UCT|GMT|[EMH]ST|[CEMW]ET|PRC|RO[CK])[a-z]{3}$/i;

/** A zone's offset if it has only one, and otherwise the way to look one up. */
function sourceOf(name: string): number | ((time: number) => number) {
  const fixed = FIXED.test(name) ? readOffset(name) : NaN;
  if (!Number.isNaN(fixed)) return fixed;

  const format = formatFor(name);
  const neverChanges = /^(UTC|GMT|Etc\/.*)$/.test(format.resolvedOptions().timeZone);
  if (neverChanges) return tzOffset(name, new Date(0)) * 60 * SECOND;
  return (time) => {
    const date = new Date(Math.max(-MAX_TIME, Math.min(time, MAX_TIME)));
    const offset = Math.round(tzOffset(name, date) * 60) * SECOND;
    // tzOffset loses the sign of an offset under an hour, such as Liberia's -00:44:30 up to 1972.
    return offset > 0 && offset < HOUR && !format.format(date).includes("+") ? -offset : offset;
  };
}

/** Checks the name, since tzOffset takes any text that has something like `+01` in it. */
function formatFor(timeZone: string): Intl.DateTimeFormat {
  let cause: unknown;
  try {
    if (typeof timeZone === "string" && !ABBREVIATION.test(timeZone)) {
      return new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    }
  } catch (error) {
    cause = error;
  }
  const remedy = 'pass a name such as "Europe/Berlin" or "UTC", or an offset such as "+05:30"';
  throw new RangeError(`calendar: unknown time zone (${show(timeZone)}); ${remedy}`, { cause });
}
