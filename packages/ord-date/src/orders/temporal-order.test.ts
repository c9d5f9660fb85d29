import { Temporal } from "@js-temporal/polyfill";
import { seeded } from "@x/internal/testing";
import { assertAscending, assertEqual, checkOrd } from "@x/laws";
import { CannotCompareError, deepWith } from "@x/ord";
import { Temporal as Other } from "temporal-polyfill";
import { describe, expect, test } from "vitest";
import * as D from "../index.js";

const { temporal } = D;

describe("temporal", () => {
  const kinds = {
    Instant: ["2020-01-01T00:00Z", "2020-01-01T00:00:00.000000001Z"],
    ZonedDateTime: ["2020-01-01T08:00[Asia/Tokyo]", "2020-01-01T00:00[UTC]"],
    PlainDate: ["2020-01-01", "2020-01-02[u-ca=gregory]", "2020-01-03"],
    PlainDateTime: ["2020-01-01T09:00", "2020-01-01T10:00"],
    PlainTime: ["09:00", "09:00:00.000000001"],
    PlainYearMonth: ["2019-12", "2020-01"],
    PlainMonthDay: ["02-29", "10-01"],
    Duration: ["PT23H", "P1D"],
  };

  test.each(Object.entries(kinds))(
    "orders %s lawfully, across two implementations",
    (kind, texts) => {
      const [ours, others] = [Temporal, Other].map((T) => texts.map((text) => T[kind].from(text)));
      assertAscending(ours, temporal);
      assertEqual(ours[0], others[0], temporal);
      checkOrd(temporal, [...ours, ...others], seeded());
    },
  );

  test("ties one moment in two zones or calendars", () => {
    const zoned = Temporal.ZonedDateTime.from("2020-01-01T00:00[UTC]");
    assertEqual(zoned, zoned.withTimeZone("Asia/Tokyo"), temporal);
    assertEqual(zoned.toPlainDate(), zoned.toPlainDate().withCalendar("hebrew"), temporal);
  });

  test("rejects two kinds, and its rule reaches any depth", () => {
    const [day, time] = [Temporal.PlainDate.from("2020-01-01"), Temporal.PlainTime.from("09:00")];
    const [month, days] = ["P1M", "P30D"].map((text) => Temporal.Duration.from(text));
    for (const [a, b] of [
      [day, time],
      [day, new Date()],
      [null, day],
      [month, days],
    ]) {
      expect(() => temporal.compare(a, b)).toThrow(CannotCompareError);
    }
    assertAscending(
      [{ at: [day] }, { at: [day.add({ days: 1 })] }, { at: [time] }],
      deepWith(D.temporalRule),
    );
  });
});
