import { Temporal as polyfill } from "@js-temporal/polyfill";
import * as O from "@x/ord";
import * as D from "@x/ord-date";
import { check, same, throws } from "./check.js";
import { equal, goesByContent, unequal } from "./verdicts.js";

const TEXTS = {
  Instant: (n) => `2025-01-01T00:00:00.00000000${n}Z`,
  ZonedDateTime: (n) => `2025-01-0${n}T00:00[Europe/Berlin]`,
  PlainDate: (n) => `2025-01-0${n}`,
  PlainDateTime: (n) => `2025-01-01T0${n}:00`,
  PlainTime: (n) => `0${n}:00`,
  PlainYearMonth: (n) => `2025-0${n}`,
  PlainMonthDay: (n) => `01-0${n}`,
  Duration: (n) => `PT${n}H`,
};

const native = globalThis.Temporal;

for (const [source, Temporal] of Object.entries({ polyfill, ...(native && { native }) })) {
  for (const [kind, textOf] of Object.entries(TEXTS)) {
    const make = (n) => Temporal[kind].from(textOf(n));

    check(`a ${source} ${kind} goes by its text under deep, and has no order there`, () => {
      goesByContent(make);
      equal(make(1), polyfill[kind].from(textOf(1)));
      throws(() => O.deep.compare([make(1)], [make(2)]), /add temporalRule from @x\/ord-date/);
    });

    check(`a ${source} ${kind} is ordered by temporal and by temporalRule`, () => {
      same(O.sortIndices([make(2), make(1)], D.temporal), [1, 0]);
      same(O.deepWith(D.temporalRule).compare([make(1)], [polyfill[kind].from(textOf(2))]), -1);
    });
  }

  check(`two kinds of ${source} value differ`, () => {
    unequal(Temporal.PlainDate.from("2025-01-01"), Temporal.PlainDateTime.from("2025-01-01"));
  });

  check(`a ${source} Duration is a duration everywhere`, () => {
    const span = Temporal.Duration.from("PT1H30M");
    same(D.duration.compare(span, { minutes: 90 }), 0);
    same(D.durationIn(span, "hours"), 1.5);
    same(D.addDurations(span, { hours: 1 }), { hours: 2, minutes: 30 });
    same(D.scaleDuration(span, 2), { hours: 2, minutes: 60 });
    same(D.formatIsoDuration(span), "PT1H30M");
    same(D.calendar("UTC").shift(0, span), "1970-01-01T01:30:00.000Z");
  });

  check(`${source} dates are dates`, () => {
    const [a, b] = [1, 2].map((n) => Temporal.Instant.from(TEXTS.Instant(n)));
    same([D.instant.compare(a, b), D.exactInstant.compare(a, b)], [0, -1]);
    const day = Temporal.PlainDate.from("2025-06-01");
    same(D.calendar("Asia/Tokyo").startOf(day, "day"), "2025-05-31T15:00:00.000Z");
  });
}
