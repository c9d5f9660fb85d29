// Real and generated data sets for the benchmarks.

import { readFileSync } from "node:fs";
import { iso31662 } from "iso-3166";

export interface Flight {
  readonly origin: string;
  readonly destination: string;
  readonly delay: number;
  readonly distance: number;
  readonly date: Date;
}

export const DAY = 86_400_000;

/** The text of a file from vega-datasets. */
export function dataset(name: string): string {
  return readFileSync(new URL(`../data/${name}`, import.meta.resolve("vega-datasets")), "utf8");
}

/** A seeded source of numbers from 0 up to 1, with 52 random bits each. */
export function seeded(seed: number): () => number {
  let state = seed;
  const word = (): number => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return (again ^ (again >>> 16)) >>> 6;
  };
  return () => (word() * 2 ** 26 + word()) / 2 ** 52;
}

export function generate<A>(count: number, make: (random: () => number, i: number) => A): A[] {
  const random = seeded(count);
  return Array.from({ length: count }, (_, i) => make(random, i));
}

export function pick<A>(values: readonly A[], random: () => number): A {
  return values[Math.floor(random() * values.length)]!;
}

/** Real flights drawn at random, each moved to one of ten years so that few are exact copies. */
export function flights(count: number): Flight[] {
  const real = JSON.parse(dataset("flights-20k.json")) as (Flight & { date: string })[];
  const times = new Map(real.map((flight) => [flight, Date.parse(`${flight.date as string} UTC`)]));
  return generate(count, (random) => {
    const flight = pick(real, random);
    const { origin, destination, delay, distance } = flight;
    const date = new Date(times.get(flight)! + Math.floor(random() * 10) * 365 * DAY);
    return { origin, destination, delay, distance, date };
  });
}

/** Strings as a parser returns them: flat, and not ropes of concatenated pieces. */
export function parsed(texts: readonly string[]): string[] {
  return JSON.parse(JSON.stringify(texts)) as string[];
}

export interface Film {
  readonly genre: string | null;
  readonly rating: number | null;
  readonly title: string;
}

interface Movie {
  readonly Title: string | number | null;
  readonly "Major Genre": string | null;
  readonly "IMDB Rating": number | null;
}

let movies: Movie[] | undefined;

/** Real films drawn at random. A few titles in the file are numbers or missing. */
export function film(random: () => number): Film {
  const movie = pick((movies ??= JSON.parse(dataset("movies.json")) as Movie[]), random);
  return { genre: movie["Major Genre"], rating: movie["IMDB Rating"], title: String(movie.Title) };
}

export function placeName(random: () => number): string {
  return pick(iso31662, random).name;
}

/** Two place names, so that hardly any two values are the same. */
export function doubleName(random: () => number): string {
  return flat(`${placeName(random)} ${placeName(random)}`);
}

export function flat(text: string): string {
  return parsed([text])[0]!;
}

export function someTime(random: () => number): number {
  return Math.floor(1.5e12 + random() * 3650 * DAY);
}

export function below(limit: number, random: () => number): number {
  return Math.floor(random() * limit);
}

export function randomId(random: () => number): Uint8Array {
  return Uint8Array.from({ length: 16 }, () => below(256, random));
}

/** A time such as `09:30:00`. */
export function clockTime(random: () => number): string {
  return flat(new Date(below(DAY, random)).toISOString().slice(11, 19));
}
