import { Temporal } from "@js-temporal/polyfill";
import { expect, test } from "vitest";
import { checkIsoIntervalsAround } from "../../test/iso-oracle.js";
import { checkWeekOf } from "../../test/schedule-oracle.js";
import { calendar } from "../index.js";

const [START, END] = [Date.UTC(2000, 0), Date.UTC(2031, 0)];
const FORTNIGHT = 14 * 86_400_000;

function transitionsOf(zone) {
  const found = [];
  let at = Temporal.Instant.fromEpochMilliseconds(START).toZonedDateTimeISO(zone);
  while ((at = at.getTimeZoneTransition("next")) && at.epochMilliseconds < END) found.push(at);
  return found;
}

test.each(Intl.supportedValuesOf("timeZone"))(
  "schedules in %s agree with Temporal at each transition from 2000 to 2030",
  (zone) => {
    const cal = calendar(zone);
    const transitions = transitionsOf(zone);
    for (const transition of transitions) {
      const isNear = (other) =>
        Math.abs(other.epochMilliseconds - transition.epochMilliseconds) < FORTNIGHT;
      checkWeekOf(cal, transition, transitions.filter(isNear).length > 1 ? zone : "none");
    }
    const noon = Temporal.ZonedDateTime.from(`2025-01-15T12:00[${zone}]`);
    expect(+cal.at("2025-01-15", "12:00")).toBe(noon.epochMilliseconds);
  },
  60_000,
);

test.each(Intl.supportedValuesOf("timeZone"))(
  "ISO 8601 intervals in %s agree with Temporal at its first and last transitions since 2000",
  (zone) => {
    const transitions = transitionsOf(zone);
    for (const transition of new Set([...transitions.slice(0, 2), ...transitions.slice(-2)])) {
      checkIsoIntervalsAround(transition);
    }
    const start = Temporal.ZonedDateTime.from(`2025-01-31T12:00[${zone}]`);
    const { upper } = calendar(zone).intervals.parse("2025-01-31T12:00/P1M");
    expect(+upper.value).toBe(start.add("P1M").epochMilliseconds);
  },
  60_000,
);
