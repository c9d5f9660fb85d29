// The playground's built-in rows.
import type { Row } from "../table/table.js";

export const SAMPLE =
  "file,price,made\nscan10.png,$9.50,31/01/2025\nscan9.png,,01/02/2025\nScan1.png,$10,15/12/2024\n";

export function toFlight({ origin, destination, delay, distance, date }: Row): Row {
  // The file's times name no zone, and are taken as UTC.
  const time = new Date(`${String(date).replaceAll("/", "-").replace(" ", "T")}Z`);
  return { origin, destination, delay, distance, date: time };
}

export function toFilm(film: Row): Row {
  return {
    title: typeof film.Title === "number" ? String(film.Title) : film.Title,
    genre: film["Major Genre"],
    rating: film["IMDB Rating"],
    minutes: film["Running Time min"],
  };
}
