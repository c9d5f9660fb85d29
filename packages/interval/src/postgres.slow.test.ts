import { PGlite } from "@electric-sql/pglite";
import { SEED } from "@x/internal/testing";
import { array, minMax, sortIndices, string } from "@x/ord";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { integerIntervals, intervals, IntervalSet, numberIntervals } from "./index.js";

const db = await PGlite.create();
afterAll(() => db.close());
const rowsOf = async (sql, ...lists) =>
  (
    await db.query(
      sql,
      lists.map((list) => JSON.stringify(list)),
    )
  ).rows;

/** A table of the texts in parameter `n`, cast to `type`, with their indices from 0. */
const given = (n, type) =>
  `(select value::${type} as r, ordinality::int - 1 as i from jsonb_array_elements_text($${n}::text::jsonb) with ordinality)`;

// Four values give every order of four ends; over integers, some are neighbours and some are not.
const ENDS = ["", -1, 0, 2, 5];
const literals = ENDS.flatMap((lower) =>
  ENDS.filter((upper) => lower === "" || upper === "" || lower <= upper).flatMap((upper) =>
    ["[]", "[)", "(]", "()"].map(([open, close]) => `${open}${lower},${upper}${close}`),
  ),
).concat("empty");

describe.each([
  ["numrange", "nummultirange", numberIntervals],
  ["int4range", "int4multirange", integerIntervals],
])("%s", (range, multirange, domain) => {
  const ours = literals.map(domain.parse);

  test("each side reads the other's text, and both sort alike", async () => {
    const printed = await rowsOf(`select r::text from ${given(1, range)} t order by i`, literals);
    expect(ours.map(String)).toEqual(printed.map(({ r }) => r));
    expect(printed.map(({ r }) => domain.parse(r))).toEqual(ours);
    const sorted = await rowsOf(`select i from ${given(1, range)} t order by r, i`, ours);
    expect(sortIndices(ours, domain.ord)).toEqual(sorted.map(({ i }) => i));
  });

  test("every arrangement of two ranges matches PostgreSQL's results", async () => {
    // + and - on ranges raise an error where the result has two pieces, so those go by multirange.
    const rows = await rowsOf(
      `select a.i, b.i as j, a.r && b.r as overlaps, a.r @> b.r as contains, a.r << b.r as before,
         a.r >> b.r as after, a.r -|- b.r as adjacent, (a.r * b.r)::text as intersection,
         range_merge(a.r, b.r)::text as hull, sign(range_cmp(a.r, b.r))::int as ordering,
         (multirange(a.r) + multirange(b.r))::text as sum, (multirange(a.r) - multirange(b.r))::text as rest
       from ${given(1, range)} a, ${given(1, range)} b`,
      ours,
    );
    expect(rows).toHaveLength(ours.length ** 2);
    for (const { i, j, ...theirs } of rows) {
      const [a, b] = [ours[i], ours[j]];
      expect(
        {
          overlaps: a.overlaps(b),
          contains: a.contains(b),
          before: a.isBefore(b),
          after: a.isAfter(b),
          adjacent: a.isAdjacent(b),
          intersection: `${a.intersection(b)}`,
          hull: `${a.hull(b)}`,
          ordering: domain.ord.compare(a, b),
          sum: `{${a.union(b)}}`,
          rest: `{${a.difference(b)}}`,
        },
        `${a} and ${b}`,
      ).toEqual(theirs);
    }
  });

  test("random multiranges match PostgreSQL's results", async () => {
    const piece = fc.oneof(
      { weight: 1, arbitrary: fc.constantFrom(...literals) },
      {
        weight: 6,
        arbitrary: fc
          .tuple(fc.constantFrom(..."[("), fc.nat(20), fc.nat(3), fc.constantFrom(..."])"))
          .map(([open, a, width, close]) => `${open}${a},${a + width}${close}`),
      },
    );
    const texts = fc.sample(
      fc.array(piece, { maxLength: 5 }).map((pieces) => `{${pieces.join(", ")}}`),
      { seed: SEED, numRuns: 60 },
    );
    const sets = texts.map((text) => IntervalSet.parse(domain, text));
    const rows = await rowsOf(
      `select a.i, b.i as j, a.r::text as text, a.r && b.r as overlaps, a.r @> b.r as contains, a.r = b.r as equals,
         a.r << b.r as before, a.r >> b.r as after, a.r -|- b.r as adjacent, range_merge(a.r)::text as hull,
         (a.r * b.r)::text as intersection, (a.r + b.r)::text as sum, (a.r - b.r)::text as rest,
         ('{(,)}' - a.r)::text as complement, sign(multirange_cmp(a.r, b.r))::int as ordering
       from ${given(1, multirange)} a, ${given(2, multirange)} b`,
      texts,
      sets,
    );
    expect(rows).toHaveLength(60 * 60);
    for (const { i, j, ...theirs } of rows) {
      const [a, b] = [sets[i], sets[j]];
      expect(
        {
          text: `${a}`,
          overlaps: a.overlaps(b),
          contains: a.contains(b),
          equals: a.equals(b),
          before: a.hull().isBefore(b.hull()),
          after: a.hull().isAfter(b.hull()),
          adjacent: a.hull().isAdjacent(b.hull()),
          hull: `${a.hull()}`,
          intersection: `${a.intersection(b)}`,
          sum: `${a.union(b)}`,
          rest: `${a.difference(b)}`,
          complement: `${a.complement()}`,
          ordering: array(domain.ord).compare([...a], [...b]),
        },
        `${a} and ${b}`,
      ).toEqual(theirs);
    }
  });
});

test("text endpoints with any punctuation round-trip", async () => {
  await db.exec(`create type textrange as range (subtype = text, collation = "C")`);
  const domain = intervals(string, { parse: (text) => text });
  const text = fc.string({
    unit: fc.constantFrom(...",\"\\[](){} \t\n'aé", "empty"),
    maxLength: 5,
  });
  const pairs = [
    ["", ""],
    ["", " "],
    ...fc.sample(
      fc.tuple(text, text).map((pair) => minMax(pair, string)),
      { seed: SEED, numRuns: 500 },
    ),
  ];
  const ours = pairs.map(([lower, upper]) => domain.of(lower, upper, "[]"));
  const sets = ours.map((interval) => IntervalSet.of(domain, [interval, domain.point("zz")]));

  const read = await rowsOf(
    `select lower(r), upper(r), r::text from ${given(1, "textrange")} t order by i`,
    ours,
  );
  expect(read.map(({ lower, upper }) => [lower, upper])).toEqual(pairs);
  expect(read.map(({ r }) => r)).toEqual(ours.map(String));
  expect(read.map(({ r }) => domain.parse(r))).toEqual(ours);
  const readSets = await rowsOf(
    `select r::text from ${given(1, "textmultirange")} t order by i`,
    sets,
  );
  expect(readSets.map(({ r }) => IntervalSet.parse(domain, r))).toEqual(sets);

  const odd = ['[a\\,b,"c""d"e]', "[ a,b )", '("",)', '[a"",b]', "[[,a)"];
  const theirs = await rowsOf(`select r::text from ${given(1, "textrange")} t order by i`, odd);
  expect(odd.map((literal) => `${domain.parse(literal)}`)).toEqual(theirs.map(({ r }) => r));
});
