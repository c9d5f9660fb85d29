import { compare } from "@x/compare-chain";
import * as E from "@x/eq";
import * as O from "@x/ord";
import * as D from "@x/ord-date";
import { check, same, throws } from "./check.js";
import { equal } from "./verdicts.js";

/** Fake timers may be set between this and the checks. */
const madeAtImport = new Date(5);

check("a Date is a Date, whenever it was made", () => {
  equal(madeAtImport, new Date(5));
  const dates = [new Date(9), madeAtImport, new Date(NaN), new Date(1)];
  for (const ord of [O.date, O.deep, O.by((date) => date), D.instant, D.exactInstant]) {
    same(O.sortIndices(dates, ord), [3, 1, 0, 2]);
    same(O.sortIndices(dates, O.blanksFirst(ord)), [2, 3, 1, 0]);
  }
  same(E.uniq([madeAtImport, new Date(5)], E.date).length, 1);
  same(compare`${new Date(1)} < ${madeAtImport} <= ${new Date(5)}`, true);
});

check("an interval keeps a copy of its Date", () => {
  const start = new Date(0);
  const interval = D.dateIntervals.of(start, madeAtImport);
  start.setTime(3);
  same(String(interval), "[1970-01-01T00:00:00.000Z,1970-01-01T00:00:00.005Z)");
});

const STARTS_OF_DAYS = [
  ["UTC", "2025-03-30", "2025-03-30T00:00:00.000Z"],
  ["+05:45", "2025-03-30", "2025-03-29T18:15:00.000Z"],
  ["Etc/GMT+5", "2025-03-30", "2025-03-30T05:00:00.000Z"],
  ["Europe/Berlin", "2025-03-31", "2025-03-30T22:00:00.000Z"],
  ["Asia/Kolkata", "2025-03-30", "2025-03-29T18:30:00.000Z"],
  ["Asia/Calcutta", "2025-03-30", "2025-03-29T18:30:00.000Z"],
  ["Australia/Lord_Howe", "2025-07-01", "2025-06-30T13:30:00.000Z"],
  // Midnight was skipped.
  ["America/Sao_Paulo", "2018-11-04", "2018-11-04T03:00:00.000Z"],
  ["Africa/Monrovia", "1970-01-01", "1970-01-01T00:44:30.000Z"],
];

for (const [zone, day, start] of STARTS_OF_DAYS) {
  check(`in ${zone}, ${day} starts at ${start}`, () => {
    const calendar = D.calendar(zone);
    same([calendar.startOf(day, "day"), calendar.dayOf(new Date(start))], [start, day]);
  });
}

check("the epoch has its zone's offset", () => {
  same(D.calendar("America/New_York").dayOf(0), "1969-12-31");
});

check("a day with a DST transition", () => {
  const berlin = D.calendar("Europe/Berlin");
  const day = berlin.period("2025-03-30 12:00", "day");
  same(berlin.length(day, "hours"), 23);
  same(berlin.format(day, "MMM d HH:mm xxx"), "[Mar 30 00:00 +01:00, Mar 31 00:00 +02:00)");
  same(berlin.shift("2025-03-29 02:30", { days: 1 }), "2025-03-30T01:30:00.000Z");
  throws(() => berlin.dayOf("2025-10-26 02:30"), /^RangeError: .* repeats this time/);
});

check("an unknown zone is rejected", () => {
  for (const zone of ["Mars/Olympus", "BST", "", undefined]) {
    throws(() => D.calendar(zone), /^RangeError: calendar: unknown time zone/);
  }
});

check("a duration is written in ASCII digits", () => {
  same(D.formatIsoDuration({ days: 12345, milliseconds: 1500 }), "P12345DT1.5S");
});
