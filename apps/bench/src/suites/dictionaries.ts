// Benchmarks of single calls of `compare` and `equals`, for every combinator.

import * as Eq from "@x/eq";
import * as Ord from "@x/ord";
import { Equivalence, Order } from "effect";
import * as A from "fp-ts/lib/Array.js";
import * as B from "fp-ts/lib/boolean.js";
import * as D from "fp-ts/lib/Date.js";
import * as FpEq from "fp-ts/lib/Eq.js";
import * as N from "fp-ts/lib/number.js";
import * as FpOrd from "fp-ts/lib/Ord.js";
import * as R from "fp-ts/lib/Record.js";
import * as S from "fp-ts/lib/string.js";
import { below, generate } from "../data.js";
import type { Race, Workload } from "../harness.js";

export interface Row {
  readonly team: string;
  readonly score: number;
  readonly id: number;
}

const COUNT = 2000;

export const rowsOf = (count: number): Row[] =>
  generate(count, (random, id) => ({
    team: `team ${below(8, random)}`,
    score: below(20, random),
    id,
  }));
export const numbersOf = (count: number): number[] => generate(count, (random) => random() * 1000);

const rows = (): Row[] => rowsOf(COUNT);
const numbers = (): number[] => numbersOf(COUNT);
const strings = (): string[] => rows().map(({ team }) => team);
const dates = (): Date[] => rows().map(({ score }) => new Date(score));
const pairs = (): [string, number][] => rows().map(({ team, score }) => [team, score]);
const lists = (length: number) => (): number[][] =>
  generate(COUNT, (random) => Array.from({ length }, () => below(2, random) + 0.5));
const nullables = (): (number | null)[] => rows().map(({ score }) => (score < 4 ? null : score));
const scoreOf = (row: Row): number => row.score;
const teamOf = (row: Row): string => row.team;

type Relation<A> = (a: A, b: A) => number | boolean;

/**
 * Every implementation is called from this one loop, so that none is inlined into it. The sum of the
 * results is the same for all.
 */
function sumOver<A>(lefts: readonly A[], rights: readonly A[], relate: Relation<A>): number {
  let sum = 0;
  for (let i = 0; i < lefts.length; i++) sum += Number(relate(lefts[i] as A, rights[i] as A));
  return sum;
}

/** An order compares neighbours. An equality compares copies, so that it must read all of each. */
function workload<A>(
  name: string,
  create: () => A[],
  ours: Relation<A>,
  peers: Record<string, Relation<A>>,
): Workload {
  const prepare = (): Race => {
    useOtherInstances();
    const lefts = create();
    const rights = name.startsWith("Eq.") ? create() : [...lefts.slice(1), lefts[0] as A];
    const runner = (relate: Relation<A>) => (): number => sumOver(lefts, rights, relate);
    const entries = Object.entries(peers).map(([peer, relate]) => [peer, runner(relate)] as const);
    return { rows: lefts.length, ours: runner(ours), peers: Object.fromEntries(entries) };
  };
  return { name: `dictionary: ${name}`, prepare };
}

let hasUsedOthers = false;

/** An application has many instances, so no library's shared code stays specialised for one. */
export function useOtherInstances(): void {
  if (hasUsedOthers) return;
  hasUsedOthers = true;
  for (let k = 0; k < 12; k++) {
    const [text, count] = [`text${k}`, `count${k}`];
    const create = (): never[] =>
      rows().map((row) => ({ [text]: row.team, [count]: row.score }) as never);
    const read = (row: Record<string, number>): number => row[count]!;
    const relations: Relation<never>[] = [
      Ord.struct({ [text]: Ord.string, [count]: Ord.number } as object as Record<
        string,
        Ord.Ord<never>
      >).compare,
      Eq.struct({ [text]: Eq.string, [count]: Eq.number } as object as Record<string, Eq.Eq<never>>)
        .equals,
      Order.Struct({ [text]: Order.String, [count]: Order.Number }),
      Equivalence.Struct({ [text]: Equivalence.String, [count]: Equivalence.Number }),
      FpEq.struct<Record<string, never>>({ [text]: S.Eq, [count]: N.Eq }).equals,
      fpKeys(
        FpOrd.contramap((row: Record<string, string>) => row[text]!)(S.Ord) as FpOrd.Ord<never>,
        FpOrd.contramap(read)(N.Ord),
      ).compare,
      Ord.contramap(Ord.number, read).compare,
      Eq.contramap(Eq.number, read).equals,
      Order.mapInput(Order.Number, read),
      Equivalence.mapInput(Equivalence.Number, read),
      FpEq.contramap(read)(N.Eq).equals,
    ];
    const [lefts, rights] = [create(), create()];
    for (const relate of relations) sumOver(lefts, rights, relate);
  }
  const listRelations: Relation<never>[] = [
    Eq.array(Eq.string).equals,
    Equivalence.Array(Equivalence.String),
    A.getEq(S.Eq).equals,
  ];
  const words = (): never[] => strings().map((word) => [word, word] as never);
  for (const relate of listRelations) sumOver(words(), words(), relate);
}

/** fp-ts has no struct order, and combines one order for each key. */
function fpKeys<A>(...ords: FpOrd.Ord<A>[]): FpOrd.Ord<A> {
  return ords.reduce((a, b) => FpOrd.getSemigroup<A>().concat(a, b));
}

const sign = <A>(a: A, b: A): number => (a < b ? -1 : a > b ? 1 : 0);
const [fpTeam, fpScore] = [FpOrd.contramap(teamOf)(S.Ord), FpOrd.contramap(scoreOf)(N.Ord)];
const fpId = FpOrd.contramap((row: Row) => row.id)(N.Ord);

const orders: Workload[] = [
  workload("Ord.number", numbers, Ord.number.compare, {
    Effect: Order.Number,
    "fp-ts": N.Ord.compare,
    "hand-written": sign,
  }),
  workload("Ord.string", strings, Ord.string.compare, {
    Effect: Order.String,
    "fp-ts": S.Ord.compare,
    "hand-written": (a, b) => (a === b ? 0 : a < b ? -1 : 1),
  }),
  workload("Ord.date", dates, Ord.date.compare, {
    Effect: Order.Date,
    "fp-ts": D.Ord.compare,
    "hand-written": (a, b) => Math.sign(a.getTime() - b.getTime()),
  }),
  workload("Ord.boolean", () => rows().map(({ score }) => score < 10), Ord.boolean.compare, {
    Effect: Order.Boolean,
    "fp-ts": B.Ord.compare,
    "hand-written": (a, b) => +a - +b,
  }),
  workload("Ord.reverse", numbers, Ord.reverse(Ord.number).compare, {
    Effect: Order.flip(Order.Number),
    "fp-ts": FpOrd.reverse(N.Ord).compare,
    "hand-written": (a, b) => Math.sign(b - a),
  }),
  workload("Ord.contramap", rows, Ord.contramap(Ord.number, scoreOf).compare, {
    Effect: Order.mapInput(Order.Number, scoreOf),
    "fp-ts": fpScore.compare,
    "hand-written": (a, b) => Math.sign(a.score - b.score),
  }),
  workload(
    "Ord.lexicographic",
    rows,
    Ord.lexicographic(Ord.contramap(Ord.string, teamOf), Ord.contramap(Ord.number, scoreOf))
      .compare,
    {
      Effect: Order.combine(
        Order.mapInput(Order.String, teamOf),
        Order.mapInput(Order.Number, scoreOf),
      ),
      "fp-ts": fpKeys(fpTeam, fpScore).compare,
      "hand-written": (a, b) =>
        a.team === b.team ? Math.sign(a.score - b.score) : a.team < b.team ? -1 : 1,
    },
  ),
  workload("Ord.struct of one key", rows, Ord.struct<Row>({ score: Ord.number }).compare, {
    Effect: Order.Struct({ score: Order.Number }),
    "fp-ts": fpScore.compare,
    "hand-written": (a, b) => Math.sign(a.score - b.score),
  }),
  workload(
    "Ord.struct of three keys",
    rows,
    Ord.struct<Row>({ team: Ord.string, score: Ord.number, id: Ord.number }).compare,
    {
      Effect: Order.Struct({ team: Order.String, score: Order.Number, id: Order.Number }),
      "fp-ts": fpKeys(fpTeam, fpScore, fpId).compare,
      "hand-written": (a, b) =>
        a.team === b.team ? Math.sign(a.score - b.score || a.id - b.id) : a.team < b.team ? -1 : 1,
    },
  ),
  workload("Ord.tuple", pairs, Ord.tuple(Ord.string, Ord.number).compare, {
    Effect: Order.Tuple([Order.String, Order.Number]),
    "fp-ts": FpOrd.tuple(S.Ord, N.Ord).compare,
    "hand-written": (a, b) => (a[0] === b[0] ? Math.sign(a[1] - b[1]) : a[0] < b[0] ? -1 : 1),
  }),
  workload("Ord.array", lists(5), Ord.array(Ord.number).compare, {
    Effect: Order.Array(Order.Number),
    "fp-ts": A.getOrd(N.Ord).compare,
  }),
  workload("Ord.nullsLast", nullables, Ord.nullsLast(Ord.number).compare, {
    "hand-written": (a, b) => (a === b ? 0 : a === null ? 1 : b === null ? -1 : a < b ? -1 : 1),
  }),
  workload(
    "Ord.explicit",
    strings,
    Ord.explicit(Array.from({ length: 8 }, (_, i) => `team ${i}`)).compare,
    { "hand-written": byRank() },
  ),
  workload("lt on numbers", numbers, (a, b) => Ord.lt(a, b, Ord.number), {
    Effect: Order.isLessThan(Order.Number),
    "fp-ts": FpOrd.lt(N.Ord),
    "hand-written": (a, b) => a < b,
  }),
];

function byRank(): Relation<string> {
  const ranks = new Map(Array.from({ length: 8 }, (_, i) => [`team ${i}`, i]));
  return (a, b) => Math.sign(ranks.get(a)! - ranks.get(b)!);
}

const equalities: Workload[] = [
  workload("Eq.number", numbers, Eq.number.equals, {
    Effect: Equivalence.Number,
    "fp-ts": N.Eq.equals,
    "hand-written": (a, b) => a === b,
  }),
  workload("Eq.date", dates, Eq.date.equals, {
    "fp-ts": D.Eq.equals,
    "hand-written": (a, b) => a.getTime() === b.getTime(),
  }),
  workload("Eq.contramap", rows, Eq.contramap(Eq.number, scoreOf).equals, {
    Effect: Equivalence.mapInput(Equivalence.Number, scoreOf),
    "fp-ts": FpEq.contramap(scoreOf)(N.Eq).equals,
  }),
  workload(
    "Eq.all",
    rows,
    Eq.all(Eq.contramap(Eq.string, teamOf), Eq.contramap(Eq.number, scoreOf)).equals,
    {
      Effect: Equivalence.combine(
        Equivalence.mapInput(Equivalence.String, teamOf),
        Equivalence.mapInput(Equivalence.Number, scoreOf),
      ),
      "fp-ts": FpEq.getSemigroup<Row>().concat(
        FpEq.contramap(teamOf)(S.Eq),
        FpEq.contramap(scoreOf)(N.Eq),
      ).equals,
    },
  ),
  workload(
    "Eq.struct of three fields",
    rows,
    Eq.struct<Row>({ team: Eq.string, score: Eq.number, id: Eq.number }).equals,
    {
      Effect: Equivalence.Struct({
        team: Equivalence.String,
        score: Equivalence.Number,
        id: Equivalence.Number,
      }),
      "fp-ts": FpEq.struct({ team: S.Eq, score: N.Eq, id: N.Eq }).equals,
      "hand-written": (a, b) => a.team === b.team && a.score === b.score && a.id === b.id,
    },
  ),
  workload("Eq.tuple", pairs, Eq.tuple(Eq.string, Eq.number).equals, {
    Effect: Equivalence.Tuple([Equivalence.String, Equivalence.Number]),
    "fp-ts": FpEq.tuple(S.Eq, N.Eq).equals,
  }),
  workload("Eq.array of 50 numbers", lists(50), Eq.array(Eq.number).equals, {
    Effect: Equivalence.Array(Equivalence.Number),
    "fp-ts": A.getEq(N.Eq).equals,
    "hand-written": (a, b) => a.length === b.length && a.every((each, i) => each === b[i]),
  }),
  workload<Record<string, number>>(
    "Eq.record",
    () => rows().map(({ score, id }) => ({ score, id })),
    Eq.record(Eq.number).equals,
    { Effect: Equivalence.Record(Equivalence.Number), "fp-ts": R.getEq(N.Eq).equals },
  ),
  workload("Eq.nullable", nullables, Eq.nullable(Eq.number).equals, {
    "hand-written": (a, b) => a === b,
  }),
];

export const dictionaries: Workload[] = [...orders, ...equalities];
