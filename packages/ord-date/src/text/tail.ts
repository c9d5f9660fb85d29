// What may follow a date and time, in any order: an offset, a zone, a year, an era and remarks.
import { HOUR } from "../civil.js";
import { AS_ISO, pattern, SPACES, type Cursor, type Field } from "./cursor.js";
import { readOffset } from "./offset.js";

export interface Tail {
  offset?: number;
  /** Whether the offset is `Z` or `-00:00`, by which RFC 9557 says that the local one is unknown. */
  isUniversal?: boolean;
  zone?: string;
  /** The zones that the text marks with `!`, and so must agree with. */
  readonly criticalZones: Set<string>;
  abbreviation?: { readonly name: string; readonly at: number };
  year?: Field;
  isBeforeChrist?: boolean;
}

const SIGNED = String.raw`[+\u2212-](?:\d\d(?::?\d\d){0,2}|\d(?::\d\d)?)(?!\d)`;

const ITEM = pattern(
  [
    String.raw`(?:(?:UTC|GMT|UT) ?)?(?<signed>${SIGNED})`,
    String.raw`(?<universal>Z|UTC|GMT|UT)(?![a-z/])`,
    String.raw`\[(?<suffix>[^\]]*)\]`,
    String.raw`(?<era>BCE?|AD|CE)\b`,
    String.raw`(?<year>\d{4})(?!\d)`,
    // JavaScript and e-mail add the zone's name in brackets, and Go a monotonic clock.
    String.raw`\([^)]*\)|m=[+-][\d.]+`,
    String.raw`(?<zone>[a-z]{2,12}(?:/[\w+-]{1,30}){1,2})`,
    String.raw`(?<abbreviation>[a-z]{2,5})\b`,
  ].join("|"),
);

export function readTail(cursor: Cursor, needsYear: boolean): Tail {
  const tail: Tail = { criticalZones: new Set() };
  for (cursor.take(SPACES); !cursor.isAtEnd; cursor.take(SPACES)) {
    const { at } = cursor;
    const refuse = (): never => cursor.fail("not an ISO 8601 date", AS_ISO, at);
    const item = cursor.take(ITEM) ?? refuse();
    const { signed, universal, suffix, era, year, zone, abbreviation } = item.groups;
    if (signed || universal) addOffset(cursor, tail, signed ?? "Z", at);
    if (suffix !== undefined) addSuffix(cursor, tail, suffix, at);
    if (era) tail.isBeforeChrist = /^b/i.test(era);
    if (year) tail.year = needsYear && !tail.year ? item.field("year")! : refuse();
    if (zone) tail.zone = zone;
    if (abbreviation) {
      const isName =
        !tail.abbreviation && /^[A-Z][A-Zh]+$/.test(abbreviation) && !/^[AP]M$/.test(abbreviation);
      tail.abbreviation = isName ? { name: abbreviation, at } : refuse();
    }
  }
  return tail;
}

function addOffset(cursor: Cursor, tail: Tail, text: string, at: number): void {
  const offset = readOffset(text);
  if (Number.isNaN(offset)) cursor.fail("no such offset", "correct it", at);
  if ((tail.offset ?? offset) !== offset) cursor.fail("two offsets disagree", "keep one", at);
  tail.offset = offset;
  tail.isUniversal = text === "Z" || Object.is(offset, -0);
}

/** RFC 9557: a suffix may be passed over, unless it is marked as critical. */
function addSuffix(cursor: Cursor, tail: Tail, suffix: string, at: number): void {
  const isCritical = suffix.startsWith("!");
  const content = isCritical ? suffix.slice(1) : suffix;
  if (!content.includes("=")) {
    tail.zone ??= content;
    if (isCritical) tail.criticalZones.add(content);
  } else if (isCritical && !isKnownCalendar(content)) {
    cursor.fail("a critical suffix is unknown", "remove it, or its !", at);
  }
}

/** The date is written in the ISO calendar whichever one is named for showing it. */
function isKnownCalendar(tag: string): boolean {
  return (
    tag.startsWith("u-ca=") &&
    Intl.supportedValuesOf("calendar").includes(tag.slice(5).toLowerCase())
  );
}

const NORTH_AMERICA = { E: -5, C: -6, M: -7, P: -8 };

/** The offset of one of the eight abbreviations that the standard for e-mail defines. */
export function offsetInMail(abbreviation: string): number | undefined {
  if (!/^[ECMP][SD]T$/.test(abbreviation)) return undefined;
  const standard = NORTH_AMERICA[abbreviation[0] as keyof typeof NORTH_AMERICA];
  return (standard + (abbreviation[1] === "D" ? 1 : 0)) * HOUR;
}
