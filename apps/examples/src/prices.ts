import * as Eq from "@x/eq";
import { contramap, largest } from "@x/ord";
import { decimal, decimalRule } from "@x/ord-decimal";
import { Decimal } from "decimal.js";
import { loadTradingDays, type TradingDay } from "./datasets.js";
import { printTable } from "./print.js";

// Decimals need their own order: `<` would compare their text, and put 999 above 3000.
const byClose = contramap(decimal, (day: TradingDay) => day.close);

// A rule teaches `deep` about a type that it does not know, at every depth.
const sameValue = Eq.deepWith(decimalRule);

export function rankPrices(): void {
  const days = loadTradingDays();

  const highest = largest(days, 5, byClose);
  printTable(
    "The five highest closes of the S&P 500",
    highest.map(({ date, close }) => ({ date, close: close.toFixed(6) })),
  );

  // Each record is a new object with new Decimals in it, so a Set would keep them all.
  const moves = days.map(({ open, close }) => ({
    points: { change: close.minus(open).toDecimalPlaces(0, Decimal.ROUND_HALF_UP) },
  }));
  const distinct = Eq.uniq(moves, sameValue);
  console.log(
    `\n${days.length} trading days made ${distinct.length} distinct moves, in whole points.`,
  );
}
