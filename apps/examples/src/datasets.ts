import { readFileSync } from "node:fs";
import { csvParse } from "d3-dsv";
import { Decimal } from "decimal.js";

export interface Flight {
  readonly origin: string;
  readonly destination: string;
  /** Minutes late; negative when early. */
  readonly delay: number;
  readonly date: Date;
}

/** The text of a file from the vega-datasets package. */
function read(name: string): string {
  return readFileSync(new URL(`../data/${name}`, import.meta.resolve("vega-datasets")), "utf8");
}

/** 20,000 US flights of 2001, from the Bureau of Transportation Statistics. */
export function loadFlights(): Flight[] {
  const rows = JSON.parse(read("flights-20k.json")) as (Omit<Flight, "date"> & { date: string })[];
  // The file's times, such as "2001/01/01 00:47", name no zone. These examples take them as UTC.
  return rows.map((row) => ({
    ...row,
    date: new Date(`${row.date.replaceAll("/", "-").replace(" ", "T")}Z`),
  }));
}

export interface TradingDay {
  readonly date: string;
  readonly open: Decimal;
  readonly close: Decimal;
}

/** The S&P 500 from 2000 to 2020. Prices go from text to Decimal, so no digit is lost. */
export function loadTradingDays(): TradingDay[] {
  return csvParse<"date" | "open" | "close">(read("sp500-2000.csv")).map(
    ({ date, open, close }) => ({
      date,
      open: new Decimal(open),
      close: new Decimal(close),
    }),
  );
}
