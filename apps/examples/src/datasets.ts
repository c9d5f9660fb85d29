import { readFileSync } from "node:fs";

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
