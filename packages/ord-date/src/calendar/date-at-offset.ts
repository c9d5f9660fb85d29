// An adapter that lets date-fns format a time at a fixed offset, whatever the host's zone.

import { MINUTE } from "../time/civil.js";

/**
 * Returns a Date whose local fields, as far as date-fns's `format` uses them, are at `offset`.
 *
 * `TZDate` is designed for this, but it reads the host's clock if fake timers were installed before
 * its import, and it has the wrong sign for an offset under an hour.
 */
export function dateAtOffset(time: number, offset: number): Date {
  const date = new Date(time);
  const wall = (): Date => new Date(date.getTime() + offset);
  const setWall = (wallTime: number): number => date.setTime(wallTime - offset);
  return Object.assign(date, {
    getFullYear: () => wall().getUTCFullYear(),
    getMonth: () => wall().getUTCMonth(),
    getDate: () => wall().getUTCDate(),
    getDay: () => wall().getUTCDay(),
    getHours: () => wall().getUTCHours(),
    getMinutes: () => wall().getUTCMinutes(),
    getSeconds: () => wall().getUTCSeconds(),
    getTimezoneOffset: () => Math.trunc(-offset / MINUTE),
    setFullYear: (...fields: [number]) => setWall(wall().setUTCFullYear(...fields)),
    setDate: (day: number) => setWall(wall().setUTCDate(day)),
    setHours: (...fields: [number]) => setWall(wall().setUTCHours(...fields)),
    // The protocol by which date-fns copies a date.
    [Symbol.for("constructDateFrom")]: (value: Date | number) => dateAtOffset(+value, offset),
  });
}
