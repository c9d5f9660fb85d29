import flightsUrl from "#datasets/flights-20k.json?url";
import moviesUrl from "#datasets/movies.json?url";
import type { Row } from "../table/table.js";
import { toFilm, toFlight } from "./samples.js";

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
    load: async (): Promise<Row[]> => (await load(flightsUrl)).map(toFlight),
  },
  films: {
    fields: ["genre", "rating"],
    load: async (): Promise<Row[]> => (await load(moviesUrl)).map(toFilm),
  },
};
