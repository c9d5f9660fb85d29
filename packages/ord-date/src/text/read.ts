// The date parser: ISO 8601, RFC 3339, RFC 9557, RFC 5322 and other unambiguous formats.

import { DAY, MINUTE } from "../time/civil.js";
import { zoneNamed, type Zone } from "../time/zone.js";
import { Scanner } from "./scanner.js";
import { readCommonForm } from "./common-form.js";
import { readFields } from "./fields.js";
import type { ParsedDate } from "./parsed-date.js";

/** Parses a date, or a date and time. Throws for an ambiguous format or a field out of range. */
export function readText(caller: string, text: string): ParsedDate {
  return readCommonForm(text) ?? readAnyForm(new Scanner(caller, text));
}

/** The last offset that had seconds, Liberia's, ended in January 1972. */
const END_OF_ODD_OFFSETS = /* @__PURE__ */ Date.UTC(1972, 1);

function readAnyForm(scanner: Scanner): ParsedDate {
  const { day, clock, nanoseconds, offset: written, tail } = readFields(scanner);
  const wall = day * DAY + (clock ?? 0);
  let offset = written;
  for (const name of tail.criticalZones) {
    const zone = knownZone(scanner, name);
    const throwMismatch = (): never =>
      scanner.fail(
        "the offset does not match the time zone marked with !",
        "correct one, or remove the !",
        0,
      );
    if (offset === undefined && name !== tail.zone) throwMismatch();
    if (offset === undefined || tail.isUniversal) continue;
    offset = offsetNear(zone, wall, offset) ?? throwMismatch();
  }
  if (tail.zone !== undefined) {
    if (offset === undefined) knownZone(scanner, tail.zone);
    else if (wall < END_OF_ODD_OFFSETS && !tail.isUniversal) {
      offset = unrounded(tail.zone, wall, offset);
    }
  }
  return {
    day,
    clock,
    nanoseconds,
    offset,
    zone: offset === undefined ? tail.zone : undefined,
  };
}

/** Temporal rounds an offset to the minute, and relies on the zone for its seconds. */
function unrounded(name: string, wall: number, offset: number): number {
  try {
    return offsetNear(zoneNamed(name), wall, offset) ?? offset;
  } catch {
    // A zone that is not marked as critical may be unknown.
    return offset;
  }
}

function knownZone(scanner: Scanner, name: string): Zone {
  try {
    return zoneNamed(name);
  } catch {
    return scanner.fail("unknown time zone", "use a name such as Europe/Berlin", 0);
  }
}

/**
 * Returns the zone's offset at a wall-clock time, if it matches `offset`. RFC 3339 rounds to the
 * minute.
 */
function offsetNear(zone: Zone, wall: number, offset: number): number | undefined {
  const tolerance = offset % MINUTE === 0 ? MINUTE / 2 : 0;
  const actual = zone.timesOf(wall).map((time) => wall - time);
  return actual.find((candidate) => Math.abs(candidate - offset) <= tolerance);
}
