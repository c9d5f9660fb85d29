import { IntervalMap, intervals, IntervalSet } from "@x/interval";
import { natural } from "@x/ord";
import { decimal } from "@x/ord-decimal";
import { Decimal } from "decimal.js";
import { loadTradingDays } from "./datasets.js";
import { printTable } from "./print.js";

// Any order has intervals. With `parse`, they read the range text that PostgreSQL prints.
const prices = intervals(decimal, { parse: (text) => new Decimal(text) });
const times = intervals(natural, { parse: (text) => text });

// Where entries overlap, the later one wins, so each band needs only its start.
const bands = IntervalMap.of(prices, [
  [prices.all, "low"],
  [prices.parse("[1000,)"), "middle"],
  [prices.parse("[2000,)"), "high"],
]);

export function findBandsAndSlots(): void {
  const closes = loadTradingDays().map((day) => day.close);
  printTable(
    "Closes of the S&P 500 by price band",
    [...bands].map(([range, band]) => ({
      band,
      range: range.toString(),
      days: closes.filter((close) => bands.get(close) === band).length,
    })),
  );

  // A set joins bookings that overlap or touch. What is left of the day is free.
  const booked = IntervalSet.of(times, [
    times.of("13:00", "14:30"),
    times.of("9:30", "11:00"),
    times.of("11:00", "12:00"),
    times.of("14:00", "15:00"),
  ]);
  const free = booked.complement().intersection(times.of("9:00", "17:00"));
  printTable(
    `Free slots from 9:00 to 17:00, around ${booked.toString()}`,
    [...free].map((slot) => ({ slot: slot.toString() })),
  );
}
