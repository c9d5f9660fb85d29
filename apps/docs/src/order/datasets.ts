import flightsUrl from "#datasets/flights-20k.json?url";
import moviesUrl from "#datasets/movies.json?url";
import type { Row } from "../table/table.js";
import type { Origin } from "./loading.js";
import { toFilm, toFlight } from "./samples.js";

async function load(url: string): Promise<Row[]> {
  const response = await fetch(url);
  if (!response.ok) {
    throw new Error(`The rows did not load (HTTP ${response.status}). Reload the page.`);
  }
  return (await response.json()) as Row[];
}

function originOf(file: string, mapper: string): Origin {
  return {
    path: `node_modules/vega-datasets/data/${file}`,
    hint: "The file is from the vega-datasets package.",
    mapper,
  };
}

/** Each set of real rows, and the fields that it is first sorted by. */
export const DATASETS = {
  flights: {
    fields: ["origin", "delay", "date"],
    origin: originOf("flights-20k.json", "toFlight"),
    load: async (): Promise<Row[]> => (await load(flightsUrl)).map(toFlight),
  },
  films: {
    fields: ["genre", "rating"],
    origin: originOf("movies.json", "toFilm"),
    load: async (): Promise<Row[]> => (await load(moviesUrl)).map(toFilm),
  },
};
