// Parses what may follow a date and time, in any order: an offset, a zone, a year, an era and
// comments.
import { HOUR } from "../time/civil.js";
import { ISO_FORMAT_HINT, pattern, SPACES, type Scanner, type Field } from "./scanner.js";
import { readOffset } from "../time/offset.js";

export interface Tail {
  offset?: number;
  /**
   * Whether the offset is `Z` or `-00:00`, which in RFC 9557 means that the local offset is
   * unknown.
   */
  isUniversal?: boolean;
  zone?: string;
  /** The zones marked as critical with `!`, which the offset must match. */
  readonly criticalZones: Set<string>;
  abbreviation?: { readonly name: string; readonly at: number };
  year?: Field;
  isBeforeChrist?: boolean;
}

const ITEM = /* @__PURE__ */ itemPattern();

function itemPattern(): ReturnType<typeof pattern> {
  const signed = String.raw`[+\u2212-](?:\d\d(?::?\d\d){0,2}|\d(?::\d\d)?)(?!\d)`;
  return pattern(
    [
      String.raw`(?:(?:UTC|GMT|UT) ?)?(?<signed>${signed})`,
      String.raw`(?<universal>Z|UTC|GMT|UT)(?![a-z/])`,
      String.raw`\[(?<suffix>[^\]]*)\]`,
      String.raw`(?<era>BCE?|AD|CE)\b`,
      String.raw`(?<year>\d{4})(?!\d)`,
      // JavaScript and e-mail add the zone's name in parentheses, and Go adds a monotonic clock
      // reading.
      String.raw`\([^)]*\)|m=[+-][\d.]+`,
      String.raw`(?<zone>[a-z]{2,12}(?:/[\w+-]{1,30}){1,2})`,
      String.raw`(?<abbreviation>[a-z]{2,5})\b`,
    ].join("|"),
  );
}

export function readTail(scanner: Scanner, needsYear: boolean): Tail {
  const tail: Tail = { criticalZones: new Set() };
  for (scanner.take(SPACES); !scanner.isAtEnd; scanner.take(SPACES)) {
    const { at } = scanner;
    const throwInvalid = (): never => scanner.fail("not an ISO 8601 date", ISO_FORMAT_HINT, at);
    const item = scanner.take(ITEM) ?? throwInvalid();
    const { signed, universal, suffix, era, year, zone, abbreviation } = item.groups;
    if (signed || universal) addOffset(scanner, tail, signed ?? "Z", at);
    if (suffix !== undefined) addSuffix(scanner, tail, suffix, at);
    if (era) tail.isBeforeChrist = /^b/i.test(era);
    if (year) tail.year = needsYear && !tail.year ? item.field("year")! : throwInvalid();
    if (zone) tail.zone = zone;
    if (abbreviation) {
      const isName =
        !tail.abbreviation && /^[A-Z][A-Zh]+$/.test(abbreviation) && !/^[AP]M$/.test(abbreviation);
      tail.abbreviation = isName ? { name: abbreviation, at } : throwInvalid();
    }
  }
  return tail;
}

function addOffset(scanner: Scanner, tail: Tail, text: string, at: number): void {
  const offset = readOffset(text);
  if (Number.isNaN(offset)) scanner.fail("the offset is out of range", "use -23:59 to +23:59", at);
  if ((tail.offset ?? offset) !== offset) scanner.fail("two offsets disagree", "keep one", at);
  tail.offset = offset;
  tail.isUniversal = text === "Z" || Object.is(offset, -0);
}

/** RFC 9557: a suffix may be ignored, unless it is marked as critical. */
function addSuffix(scanner: Scanner, tail: Tail, suffix: string, at: number): void {
  const isCritical = suffix.startsWith("!");
  const content = isCritical ? suffix.slice(1) : suffix;
  if (!content.includes("=")) {
    tail.zone ??= content;
    if (isCritical) tail.criticalZones.add(content);
  } else if (isCritical && !isKnownCalendar(content)) {
    scanner.fail("a suffix marked with ! is unknown", "remove it, or its !", at);
  }
}

/** The date is always written in the ISO calendar. The named one is only for display. */
function isKnownCalendar(tag: string): boolean {
  return (
    tag.startsWith("u-ca=") &&
    Intl.supportedValuesOf("calendar").includes(tag.slice(5).toLowerCase())
  );
}

const NORTH_AMERICA = { E: -5, C: -6, M: -7, P: -8 };

/** Returns the offset of one of the eight North American abbreviations that RFC 5322 defines. */
export function offsetInMail(abbreviation: string): number | undefined {
  if (!/^[ECMP][SD]T$/.test(abbreviation)) return undefined;
  const standard = NORTH_AMERICA[abbreviation[0] as keyof typeof NORTH_AMERICA];
  return (standard + (abbreviation[1] === "D" ? 1 : 0)) * HOUR;
}
