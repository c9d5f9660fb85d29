// The rows of the sorting matrix: each order, its data, and an equivalent hand-written comparator.

import { Temporal } from "@js-temporal/polyfill";
import * as O from "@x/ord";
import { calendar, duration, exactInstant, instant, temporal, timeOfDay } from "@x/ord-date";
import * as D from "@x/ord-decimal";
import { compile } from "@x/ord/compile";
import { Decimal } from "decimal.js";
import {
  below,
  clockTime,
  DAY,
  doubleName,
  film,
  flat,
  pick,
  placeName,
  randomId,
  someTime,
} from "../data.js";
import { filmColumns, filmOrder, filmsByHand } from "../films.js";

type Random = () => number;

/** One line of the matrix. */
export interface Case<A = unknown> {
  /** The exports that it measures, then perhaps a colon and what it sorts. */
  readonly name: string;
  readonly make: (random: Random) => A;
  readonly ord: O.OrdLike<A>;
  /** What a good programmer would pass to `toSorted` for the same result. */
  readonly byHand: (a: A, b: A) => number;
}

export function line<A>(
  name: string,
  make: (random: Random) => A,
  ord: O.OrdLike<A>,
  byHand: (a: A, b: A) => number,
): Case {
  return { name, make, ord, byHand } as Case;
}

const texts = (a: string, b: string): number => (a === b ? 0 : a < b ? -1 : 1);
const word = (random: Random): string => flat(below(2 ** 50, random).toString(36));
const price = (random: Random): string => flat((random() * 1000).toFixed(2));
const money = (random: Random): Decimal => new Decimal(price(random));
const score = (random: Random): { score: number } => ({ score: random() * 1000 });
const cell = (random: Random): { x: number; y: number } => ({
  x: below(100, random),
  y: below(1000, random),
});
const maybe = (random: Random): number | null => (random() < 0.1 ? null : random());

function lists(a: readonly number[], b: readonly number[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i]! - b[i]!;
  return a.length - b.length;
}

const LEVELS = ["trace", "debug", "info", "warn", "error"];
const LEVEL_RANKS = Object.fromEntries(LEVELS.map((level, rank) => [level, rank]));

type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
type Tree = { size: number; children: readonly Tree[] };

const treeOrder: O.Ord<Tree> = O.struct({
  size: O.number,
  children: O.array(O.lazy(() => treeOrder)),
});

function trees(a: Tree, b: Tree): number {
  let order = a.size - b.size;
  for (let i = 0; !order && i < a.children.length && i < b.children.length; i++) {
    order = trees(a.children[i]!, b.children[i]!);
  }
  return order || a.children.length - b.children.length;
}

function tree(random: Random, depth: number = 2): Tree {
  const children = Array.from({ length: below(depth + 1, random) }, () => tree(random, depth - 1));
  return { size: below(100, random), children };
}

function records(a: Record<string, number>, b: Record<string, number>): number {
  const [left, right] = [Object.keys(a).sort(), Object.keys(b).sort()];
  for (let i = 0; i < left.length && i < right.length; i++) {
    const order = texts(left[i]!, right[i]!) || a[left[i]!]! - b[right[i]!]!;
    if (order) return order;
  }
  return left.length - right.length;
}

const byScore = (a: { score: number }, b: { score: number }): number => a.score - b.score;
const german = new Intl.Collator("de");
const numbered = new Intl.Collator("en", { numeric: true });

const primitives = [
  line(
    "number",
    (random) => random() * 1000,
    O.number,
    (a, b) => a - b,
  ),
  line(
    "number: whole",
    (random) => below(1e6, random),
    O.number,
    (a, b) => a - b,
  ),
  line(
    "bigint",
    (random) => BigInt(below(2 ** 50, random)),
    O.bigint,
    (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  ),
  line(
    "boolean",
    (random) => random() < 0.5,
    O.boolean,
    (a, b) => +a - +b,
  ),
  line(
    "date",
    (random) => new Date(someTime(random)),
    O.date,
    (a, b) => a.getTime() - b.getTime(),
  ),
  line(
    "explicit",
    (random) => pick(LEVELS, random),
    O.explicit(LEVELS),
    (a, b) => LEVEL_RANKS[a]! - LEVEL_RANKS[b]!,
  ),
  line("bytes: 16 random ones", randomId, O.bytes, (a, b) => Buffer.compare(a, b)),
  line("string: distinct", word, O.string, texts),
  // These words have no character on which `<` goes wrong.
  line("codePoint", word, O.codePoint, texts),
  line("string: place names", placeName, O.string, texts),
  line(
    "natural",
    (random) => flat(`scan${below(1e7, random)}.png`),
    O.natural,
    (a, b) => numbered.compare(a, b),
  ),
  line("collated: distinct", doubleName, O.collated("de"), (a, b) => german.compare(a, b)),
  line("collated: place names", placeName, O.collated("de"), (a, b) => german.compare(a, b)),
];

const combinators = [
  line(
    "contramap",
    score,
    O.contramap(O.number, (row) => row.score),
    (a, b) => a.score - b.score,
  ),
  line(
    "reverse",
    (random) => random(),
    O.reverse(O.number),
    (a, b) => b - a,
  ),
  line(
    "lexicographic",
    cell,
    O.lexicographic(
      O.contramap(O.number, (c) => c.x),
      O.contramap(O.number, (c) => c.y),
    ),
    (a, b) => a.x - b.x || a.y - b.y,
  ),
  line("nullsFirst", maybe, O.nullsFirst(O.number), (a, b) =>
    a === b ? 0 : a === null ? -1 : b === null ? 1 : a - b,
  ),
  line("nullsLast", maybe, O.nullsLast(O.number), (a, b) =>
    a === b ? 0 : a === null ? 1 : b === null ? -1 : a - b,
  ),
  line<number | typeof O.TOP>(
    "withInfinity",
    (random) => maybe(random) ?? O.TOP,
    O.withInfinity(O.number),
    (a, b) => (a === b ? 0 : a === O.TOP ? 1 : b === O.TOP ? -1 : a - b),
  ),
  line("fromCompare", score, O.fromCompare(byScore), byScore),
  line(
    "withSortKey",
    score,
    O.withSortKey(O.fromCompare(byScore), (row) => row.score),
    byScore,
  ),
  line("struct: films", film, filmOrder, filmsByHand),
  line("sortable: films", film, filmColumns.parse("genre,-rating,title"), filmsByHand),
  line(
    "blanksFirst",
    (random) => maybe(random) ?? NaN,
    O.blanksFirst(O.number),
    (a, b) => (a !== a ? (b !== b ? 0 : -1) : b !== b ? 1 : a - b),
  ),
  line(
    "blanksLast",
    (random) => (random() < 0.1 ? "" : placeName(random)),
    O.blanksLast(O.string),
    (a, b) => (a === b ? 0 : a === "" ? 1 : b === "" || a < b ? -1 : 1),
  ),
  line("compile: films", film, compile(filmOrder), filmsByHand),
  line(
    "tuple",
    (random): [string, number] => [placeName(random), random()],
    O.tuple(O.string, O.number),
    (a, b) => texts(a[0], b[0]) || a[1] - b[1],
  ),
  line(
    "array",
    (random) => Array.from({ length: 1 + below(5, random) }, () => below(100, random)),
    O.array(O.number),
    lists,
  ),
  line("record", cell, O.record(O.number), records),
  line(
    "tagged",
    (random): Shape =>
      random() < 0.5 ? { kind: "circle", radius: random() } : { kind: "square", side: random() },
    O.tagged("kind", {
      circle: O.struct({ radius: O.number }),
      square: O.struct({ side: O.number }),
    }),
    (a, b) =>
      a.kind === "circle"
        ? b.kind === "circle"
          ? a.radius - b.radius
          : -1
        : b.kind === "square"
          ? a.side - b.side
          : 1,
  ),
  line("lazy: trees", tree, treeOrder, trees),
  line(
    "by: a number",
    score,
    O.by((row) => row.score),
    (a, b) => a.score - b.score,
  ),
  line(
    "by: a string",
    (random: Random) => ({ name: placeName(random) }),
    O.by((row) => row.name),
    (a, b) => texts(a.name, b.name),
  ),
  line(
    "by: a boolean",
    (random: Random) => ({ done: random() < 0.5 }),
    O.by((row) => row.done),
    (a, b) => +a.done - +b.done,
  ),
  line(
    "by: a tuple",
    cell,
    O.by((c) => [c.x, c.y]),
    (a, b) => a.x - b.x || a.y - b.y,
  ),
  line("deep: objects", cell, O.deep, (a, b) => a.x - b.x || a.y - b.y),
  line(
    "deepWith: a Decimal key",
    (random: Random) => ({ price: money(random) }),
    O.contramap(O.deepWith(D.decimalRule), (row) => row.price),
    (a, b) => a.price.cmp(b.price),
  ),
];

const adapters = [
  line("decimal", money, D.decimal, (a, b) => a.cmp(b)),
  line("strictDecimal", money, D.strictDecimal, (a, b) => a.cmp(b)),
  line(
    "numeric: mixed",
    (random) => (random() < 0.5 ? money(random) : Number(price(random))),
    D.numeric,
    (a, b) => new Decimal(a).cmp(b),
  ),
  line("decimalLike: text", price, D.decimalLike, (a, b) => +a - +b),
  line("rounded", money, D.rounded(1), (a, b) => a.toDecimalPlaces(1).cmp(b.toDecimalPlaces(1))),
  line(
    "instant: Dates",
    (random) => new Date(someTime(random)),
    instant,
    (a, b) => a.getTime() - b.getTime(),
  ),
  line(
    "instant: text",
    (random) => flat(new Date(someTime(random)).toISOString()),
    instant,
    (a, b) => Date.parse(a) - Date.parse(b),
  ),
  // Text of one width in UTC is in order as text.
  line(
    "exactInstant: text",
    (random) =>
      flat(new Date(someTime(random)).toISOString().replace("Z", `${100 + below(900, random)}Z`)),
    exactInstant,
    texts,
  ),
  line(
    "calendar: by UTC day",
    (random) => new Date(someTime(random)),
    calendar("UTC").by("day"),
    (a, b) => Math.floor(a.getTime() / DAY) - Math.floor(b.getTime() / DAY),
  ),
  // Times of one width are in order as text.
  line("timeOfDay: text", clockTime, timeOfDay, texts),
  line(
    "duration",
    (random) => ({ hours: below(100, random), minutes: below(60, random) }),
    duration,
    (a, b) => (a.hours - b.hours) * 60 + a.minutes - b.minutes,
  ),
  line(
    "temporal: times of day",
    (random) => new Temporal.PlainTime(below(24, random), below(60, random)),
    temporal,
    (a, b) => Temporal.PlainTime.compare(a, b),
  ),
];

export const cases: readonly Case[] = [...primitives, ...combinators, ...adapters];
