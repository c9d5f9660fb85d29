// Parses and formats offsets from UTC.

import { DAY, HOUR, MINUTE, modulo, SECOND } from "./civil.js";

/**
 * Parses `Z`, `+1`, `+0100` or `+01:00:30` to milliseconds. Returns NaN if a field is too large.
 */
export function readOffset(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d\d?/g)?.map(Number) ?? [];
  if (hours > 23 || minutes > 59 || seconds > 59) return NaN;
  return (/^[\u2212-]/.test(text) ? -1 : 1) * (hours * HOUR + minutes * MINUTE + seconds * SECOND);
}

/** Formats a time of day as `HH:mm:ss.sss`. */
export function writeClock(time: number): string {
  return new Date(modulo(time, DAY)).toISOString().slice(11, -1);
}

export function writeOffset(offset: number): string {
  if (offset === 0) return "Z";
  return (offset < 0 ? "-" : "+") + writeClock(Math.abs(offset)).replace(/(:00)?\.000$/, "");
}
