// Benchmarks of `sort`.

import {
  bytes,
  collated,
  contramap,
  date,
  natural,
  number,
  sort,
  string,
  type OrdLike,
} from "@x/ord";
import { instant, timeOfDay } from "@x/ord-date";
import { compile } from "@x/ord/compile";
import { Array as EffectArray, Order } from "effect";
import { orderBy, sortBy } from "es-toolkit";
import { sort as fastSort } from "fast-sort";
import * as FpDate from "fp-ts/lib/Date.js";
import * as FpNumber from "fp-ts/lib/number.js";
import * as FpOrd from "fp-ts/lib/Ord.js";
import * as FpArray from "fp-ts/lib/ReadonlyArray.js";
import * as FpString from "fp-ts/lib/string.js";

import lodash from "lodash";
import * as remeda from "remeda";
import {
  clockTime,
  DAY,
  film,
  flights,
  generate,
  parsed,
  placeName,
  randomId,
  someTime,
  type Film,
  type Flight,
} from "../data.js";
import { filmOrder, filmsByHand } from "../films.js";
import { delay, departure, flightsByHand, origin, threeKeys, time } from "../flights.js";
import type { Race, Workload } from "../harness.js";
import { peakBytes } from "../memory.js";

const ROWS = 200_000;

const stringsByHand = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

type Sorter = (rows: Flight[]) => unknown;

const effectOrder = Order.combineAll([
  Order.mapInput(Order.String, origin),
  Order.flip(Order.mapInput(Order.Number, delay)),
  Order.mapInput(Order.Date, departure),
]);

const flightSorters: Record<string, Sorter> = {
  "hand-written": (rows) => rows.toSorted(flightsByHand),
  lodash: (rows) => lodash.orderBy(rows, [origin, delay, time], ["asc", "desc", "asc"]),
  "es-toolkit": (rows) => orderBy(rows, [origin, delay, time], ["asc", "desc", "asc"]),
  remeda: (rows) => remeda.sortBy(rows, origin, [delay, "desc"], time),
  "fast-sort": (rows) => fastSort(rows).by([{ asc: origin }, { desc: delay }, { asc: time }]),
  Effect: (rows) => EffectArray.sort(rows, effectOrder),
  "fp-ts": FpArray.sortBy([
    FpOrd.contramap(origin)(FpString.Ord),
    FpOrd.reverse(FpOrd.contramap(delay)(FpNumber.Ord)),
    FpOrd.contramap(departure)(FpDate.Ord),
  ]),
};

/** Sorts each of `lists`. Short inputs need many, or the processor learns their branches. */
function flightRace(lists: Flight[][], peers: string[] = Object.keys(flightSorters)): Race {
  return {
    rows: lists.length * lists[0]!.length,
    ours: () => lists.map((rows) => sort(rows, threeKeys)),
    peers: Object.fromEntries(peers.map((peer) => [peer, () => lists.map(flightSorters[peer]!)])),
  };
}

function withMemory(race: Race): Race {
  return { ...race, note: () => `${(peakBytes(race.ours) / race.rows!).toFixed(0)} bytes a row` };
}

const shortLists = (length: number): Flight[][] => lodash.chunk(flights(20_000), length);

function floatRace(count: number, withLibraries: boolean): Race {
  const rows = generate(count, (random, id) => ({ id, score: random() * 1000 }));
  const score = (row: { score: number }): number => row.score;
  const ord = contramap(number, score);
  const libraries = {
    lodash: () => lodash.sortBy(rows, score),
    "es-toolkit": () => sortBy(rows, [score]),
    remeda: () => remeda.sortBy(rows, score),
    "fast-sort": () => fastSort(rows).asc(score),
    Effect: () => EffectArray.sort(rows, Order.mapInput(Order.Number, score)),
    "fp-ts": () => FpArray.sort(FpOrd.contramap(score)(FpNumber.Ord))(rows),
  };
  return {
    rows: count,
    ours: () => sort(rows, ord),
    peers: {
      "hand-written": () => rows.toSorted((a, b) => a.score - b.score),
      ...(withLibraries && libraries),
    },
  };
}

/** A race on `ROWS` values against `Array.prototype.toSorted` with a comparator. */
function comparatorRace<A>(
  rows: A[],
  ord: OrdLike<A>,
  compare: (a: A, b: A) => number,
  peer = "hand-written",
): Race {
  return {
    rows: rows.length,
    ours: () => sort(rows, ord),
    peers: { [peer]: () => rows.toSorted(compare) },
  };
}

function distinctStrings(prefix: string): Race {
  const texts = generate(ROWS, (random) => prefix + (random() * 2 ** 52).toString(36));
  return comparatorRace(parsed(texts), string, stringsByHand);
}

const sortedFlights = (count: number): Flight[] => flights(count).sort(flightsByHand);

const compiledFilmOrder = compile(filmOrder);

function filmRace(length: number, ord: OrdLike<Film>): Race {
  const lists = lodash.chunk(generate(Math.max(length, 30_000), film), length);
  return {
    rows: lists.length * length,
    ours: () => lists.map((rows) => sort(rows, ord)),
    peers: { "hand-written": () => lists.map((rows) => rows.toSorted(filmsByHand)) },
  };
}

function filmWork(suffix: string, ord: OrdLike<Film>): Workload[] {
  return [
    ...[10, 30, 300, 1000, 3000, 100_000].map((length) => ({
      name: `films: ${length.toLocaleString("en")} rows${suffix}`,
      prepare: () => filmRace(length, ord),
    })),
    {
      name: `films: compare inside the built-in sort${suffix}`,
      prepare() {
        const rows = generate(100_000, film);
        return {
          rows: rows.length,
          ours: () => rows.toSorted(ord.compare),
          peers: { "hand-written": () => rows.toSorted(filmsByHand) },
        };
      },
    },
  ];
}

export const sorting: Workload[] = [
  { name: "sort: flights by three keys", prepare: () => withMemory(flightRace([flights(ROWS)])) },
  { name: "sort: records by one float", prepare: () => floatRace(ROWS, true) },
  {
    name: "sort: Dates",
    prepare() {
      const dates = generate(ROWS, (random) => new Date(1.5e12 + random() * 3650 * DAY));
      return comparatorRace(dates, date, (a, b) => a.getTime() - b.getTime());
    },
  },
  {
    name: "sort: place names with repeats, collated",
    prepare() {
      const names = parsed(generate(ROWS, placeName));
      return comparatorRace(
        names,
        collated("de"),
        new Intl.Collator("de").compare,
        "Intl.Collator",
      );
    },
  },
  { name: "sort: all-distinct strings", prepare: () => distinctStrings("") },
  {
    name: "sort: all-distinct strings behind a long prefix",
    prepare: () => distinctStrings("https://example.com/catalogue/2024/products/by-identifier/"),
  },
  {
    name: "sort: file names, natural",
    prepare() {
      const names = parsed(generate(ROWS, (random) => `scan${Math.floor(random() * 1e7)}.png`));
      const { compare } = new Intl.Collator("en", { numeric: true });
      return comparatorRace(names, natural, compare, "Intl.Collator");
    },
  },
  {
    name: "sort: 100,000 instants as ISO text",
    prepare() {
      const texts = parsed(generate(100_000, (random) => new Date(someTime(random)).toISOString()));
      const parseOnce = (): string[] =>
        texts
          .map((text) => ({ text, time: Date.parse(text) }))
          .sort((a, b) => a.time - b.time)
          .map(({ text }) => text);
      return {
        rows: texts.length,
        ours: () => sort(texts, instant),
        peers: { "Date.parse once a row": parseOnce },
      };
    },
  },
  {
    name: "sort: 100,000 times of day as text",
    prepare() {
      const texts = generate(100_000, clockTime);
      const secondsOf = (text: string): number =>
        +text.slice(0, 2) * 3600 + +text.slice(3, 5) * 60 + +text.slice(6);
      const parseOnce = (): string[] =>
        texts
          .map((text) => ({ text, seconds: secondsOf(text) }))
          .sort((a, b) => a.seconds - b.seconds)
          .map(({ text }) => text);
      return {
        rows: texts.length,
        ours: () => sort(texts, timeOfDay),
        peers: { "parsed once a row": parseOnce },
      };
    },
  },
  {
    name: "sort: 100,000 ids of 16 bytes",
    prepare: () =>
      comparatorRace(
        generate(100_000, randomId),
        bytes,
        (a, b) => Buffer.compare(a, b),
        "Buffer.compare",
      ),
  },
  {
    name: "sort: 100,000 flights, reversed",
    prepare: () => flightRace([sortedFlights(100_000).reverse()], ["hand-written"]),
  },
  {
    name: "sort: 100,000 flights, sorted with 1% appended",
    prepare: () => flightRace([[...sortedFlights(99_000), ...flights(1000)]], ["hand-written"]),
  },
  {
    name: "sort: already sorted",
    prepare: () => flightRace([sortedFlights(ROWS)], ["hand-written"]),
  },
  {
    name: "sort: already sorted, 1,000 rows",
    prepare: () => flightRace([sortedFlights(1000)], ["hand-written"]),
  },
  { name: "sort: short, 10 rows", prepare: () => flightRace(shortLists(10)) },
  { name: "sort: short, 40 rows", prepare: () => flightRace(shortLists(40)) },
  { name: "sort: short, 1,000 rows", prepare: () => flightRace(shortLists(1000)) },
  ...filmWork("", filmOrder),
  ...filmWork(", compiled", compiledFilmOrder),
  {
    name: "scale: 2,000,000 flights by three keys",
    prepare: () => withMemory(flightRace([flights(10 * ROWS)], ["hand-written"])),
  },
  { name: "scale: 2,000,000 records by one float", prepare: () => floatRace(10 * ROWS, false) },
];
