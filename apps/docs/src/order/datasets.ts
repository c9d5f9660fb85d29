import flightsUrl from "#datasets/flights-20k.json?url";
import moviesUrl from "#datasets/movies.json?url";
import type { Row } from "../table/table.js";

async function load(url: string): Promise<Row[]> {
  const response = await fetch(url);
  if (!response.ok) {
    throw new Error(`The rows did not load (HTTP ${response.status}). Reload the page.`);
  }
  return (await response.json()) as Row[];
}

/** Each set of real rows, and the fields that it is first sorted by. */
export const DATASETS = {
  flights: {
    fields: ["origin", "delay", "date"],
    async load(): Promise<Row[]> {
      return (await load(flightsUrl)).map(({ origin, destination, delay, distance, date }) => ({
        origin,
        destination,
        delay,
        distance,
        // The file's times name no zone, and are taken as UTC.
        date: new Date(`${String(date).replaceAll("/", "-").replace(" ", "T")}Z`),
      }));
    },
  },
  films: {
    fields: ["genre", "rating"],
    async load(): Promise<Row[]> {
      return (await load(moviesUrl)).map((film) => ({
        title: typeof film.Title === "number" ? String(film.Title) : film.Title,
        genre: film["Major Genre"],
        rating: film["IMDB Rating"],
        minutes: film["Running Time min"],
      }));
    },
  },
};
