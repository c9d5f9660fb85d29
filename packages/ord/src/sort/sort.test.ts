import { isThorough, scaled, seeded } from "@x/internal/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { arrangements, composed, expectSame, plainIndices } from "../../test/orders.js";
import * as O from "../index.js";

const { contramap, lexicographic, number, reverse, sort, string } = O;

// Both sides of every threshold: packing, insertion sort, presorting, duplicates, pooling, the
// cache.
const SIZES = [0, 1, 2, 3, 6, 7, 16, 32, 33, 64, 130, 255, 256, 400, 2048, 2049, 8200];

function expectAgreement(values, ord) {
  const indices = plainIndices(values, ord);
  const sorted = indices.map((i) => values[i]);
  expectSame(O.sortIndices(values, ord), indices);
  expectSame(sort(values, ord), sorted);
  expectSame(
    O.sortUniq(values, ord),
    sorted.filter((value, i) => i === 0 || ord.compare(sorted[i - 1], value) !== 0),
  );
  const ranks = [];
  indices.forEach((row, i) => {
    ranks[row] = i > 0 && ord.equals(sorted[i - 1], sorted[i]) ? ranks[indices[i - 1]] : i + 1;
  });
  expectSame(O.ranks(values, ord), ranks);
  return sorted;
}

describe.each(SIZES)("%i rows under a randomly composed order", (size) => {
  test("every sort and selection is that of the stable sort by compare", () => {
    const property = fc.property(
      composed,
      fc.nat(),
      fc.constantFrom(...Object.keys(arrangements), "random", "random"),
      ({ ord, values: arbitrary }, seed, arrangement) => {
        const drawn = fc.sample(arbitrary, { seed, numRuns: size });
        const values = Object.freeze(arrangements[arrangement](drawn, ord, seed));
        const sorted = expectAgreement(values, ord);
        const descending = plainIndices(values, { compare: (a, b) => ord.compare(b, a) });
        for (const k of [0, 1, seed % (size + 2), Math.floor(size / 5)]) {
          expectSame(O.smallest(values, k, ord), sorted.slice(0, k));
          expectSame(O.smallest(values.values(), k, ord), sorted.slice(0, k));
          expectSame(
            O.largest(values, k, ord),
            descending.slice(0, k).map((i) => values[i]),
          );
          expect(O.nth(values, k, ord)).toBe(sorted[k]);
        }
        expect(O.min(values, ord)).toBe(sorted[0]);
        expect(O.min(values.values(), ord)).toBe(sorted[0]);
        expect(O.max(values, ord)).toBe(values[descending[0]]);
        expect(O.isSorted(sorted, ord)).toBe(true);
      },
    );
    fc.assert(property, {
      ...seeded(
        size > 5000 ? 8 : size > 1000 ? scaled(10, 25) : size > 100 ? scaled(30, 120) : 120,
      ),
      endOnFailure: true,
    });
  });
});

describe.each([2, 10, 40, 100, 300])("%i rows with one bad later key", (size) => {
  test("are rejected exactly when that row ties on the keys before", () => {
    const property = fc.property(
      composed,
      fc.nat(),
      fc.boolean(),
      ({ ord, values }, seed, isSorted) => {
        const drawn = fc.sample(values, { seed, numRuns: size });
        const rows = (isSorted ? arrangements.sorted(drawn, ord) : drawn).map((a, b) => ({ a, b }));
        const bad = seed % size;
        rows[bad].b = "text";
        const isTied = rows.some((row, i) => i !== bad && ord.equals(row.a, rows[bad].a));
        const run = () => sort(rows, O.struct({ a: ord, b: number }));
        if (isTied) expect(run).toThrow(new RegExp(`; at \\[${bad}\\]\\.b$`));
        else expect(run().length).toBe(size);
      },
    );
    fc.assert(property, { ...seeded(100), endOnFailure: true });
  });
});

describe.runIf(isThorough)("shapes that stress the radix passes", () => {
  const scrambled = (size, make) => Array.from({ length: size }, (_, i) => make((i * 7919) % size));

  test.each([
    [
      "every power of two",
      number,
      scrambled(4196, (i) => (i % 2 ? 1 : -1) * 2 ** ((i >> 1) - 1074)),
    ],
    ["integers bunched at every scale", number, scrambled(5300, (i) => 2 ** (i % 53) - (i % 100))],
    [
      "both ends of the safe range",
      number,
      scrambled(500, (i) => (i % 2 ? 1 : -1) * (2 ** 53 - 1 - i)),
    ],
    [
      "bigints that share a number, among some too far apart to spread",
      O.bigint,
      [
        2n ** 1023n,
        ...scrambled(60, (i) => (i % 2 ? 2n ** 60n : 0n) + BigInt(i >> 2)),
        -(2n ** 1023n),
      ],
    ],
    ["strings that are prefixes of each other", string, scrambled(3000, (i) => "a".repeat(i))],
    [
      "strings that differ in trailing NULs",
      string,
      scrambled(300, (i) => "x" + "\0".repeat(i % 40)),
    ],
    [
      "strings that differ in the last unit that fits a number",
      string,
      scrambled(400, (i) =>
        i % 7 === 0
          ? "a"
          : `\xff\xff\xff\xff\xff${String.fromCharCode(i >> 1)}${i % 2 ? "\xff" : ""}`,
      ),
    ],
    ["a long common prefix", string, scrambled(3000, (i) => "prefix/".repeat(20) + (i % 1000))],
    ["wide characters", string, scrambled(3000, (i) => "日本" + String.fromCharCode(i * 21, i))],
    ["very long repeated strings", O.natural, scrambled(200, (i) => "z".repeat(9000) + (i % 7))],
    [
      "repeats, then distinct strings",
      string,
      [...scrambled(900, (i) => `${i % 3}`), ...scrambled(900, String)],
    ],
  ])("%s", (_, ord, values) => {
    expectAgreement(values, ord);
    expectAgreement(values, reverse(ord));
  });

  test("one pair out of order is found at any position", () => {
    const ord = O.tuple(string, number);
    const rows = Array.from({ length: 200 }, (_, i) => ["abcdefghij"[Math.floor(i / 20)], i]);
    for (let at = 1; at < rows.length; at++) {
      expectSame(sort(rows.with(at, rows[at - 1]).with(at - 1, rows[at]), ord), rows);
    }
  });
});

describe.each([20, 300, scaled(2500, 9000)])("%i rows in each arrangement", (size) => {
  const rows = Array.from({ length: size }, (_, i) => ({
    team: `team ${(i * 7919) % 5}`,
    at: i % 11 === 0 ? null : new Date((i * 104729) % 50),
    n: (i * 7919) % 1009,
  }));
  const changingAtTheEnd = (usual, last) => O.by((row) => (row.n > 1000 ? last : usual(row.n)));

  test.each([
    ["text, a Date and a number", O.struct({ team: string, at: O.nullsLast(O.date), n: number })],
    ["numbers, then text", reverse(changingAtTheEnd((n) => n / 4, "a"))],
    ["booleans, then a number", reverse(changingAtTheEnd((n) => n % 2 === 0, -1))],
    ["Dates, then a number", O.nullsLast(changingAtTheEnd((n) => new Date(n), 5))],
    ["numbers, then NaN", reverse(changingAtTheEnd((n) => n % 7, NaN))],
  ])("by %s", (_, ord) => {
    for (const arrange of Object.values(arrangements)) {
      const values = arrange(rows, ord, 3);
      const sorted = plainIndices(values, ord).map((i) => values[i]);
      expectSame(sort(values, ord), sorted);
      expectSame(O.smallest(values, size >> 2, ord), sorted.slice(0, size >> 2));
    }
  });

  test("a sorted list is returned as a new array", () => {
    const texts = rows.map((row) => row.team).sort();
    expect(sort(texts, string)).not.toBe(texts);
  });
});

describe("known answers", () => {
  test("NaN comes last", () => {
    expect(sort([6, NaN, 2], number)).toEqual([2, 6, NaN]);
    expect([O.max([NaN, 2], number), O.max([2, NaN], number)]).toEqual([NaN, NaN]);
  });

  test("missing values follow the null placement", () => {
    expect(sort([1, null, 3], O.nullsLast(reverse(number)))).toEqual([3, 1, null]);
    expect(sort([8, undefined, 2], O.nullsFirst(number))).toStrictEqual([undefined, 2, 8]);
    expect(sort(Object.assign([8], { 2: 2 }), O.nullsFirst(number))).toStrictEqual([
      undefined,
      2,
      8,
    ]);
  });

  test("descending order keeps ties in input order", () => {
    const rows = [
      [1, "p"],
      [2, "q"],
      [1, "r"],
    ];
    expect(sort(rows, reverse(O.tuple(number))).map((row) => row[1])).toEqual(["q", "p", "r"]);
  });

  test("code units and collation differ", () => {
    expect(sort("féZ", string)).toEqual(["Z", "f", "é"]);
    expect(sort("féZ", O.collated("en"))).toEqual(["é", "f", "Z"]);
  });

  test("accepts any iterable, and returns a new array", () => {
    const sorted = [1, 2];
    expect(sort(sorted, number)).not.toBe(sorted);
    expect(sort(new Set([2, 1]).values(), number)).toEqual([1, 2]);
    expect(sort(new Float64Array([2, 1]), number)).toEqual([1, 2]);
  });
});

describe("plans", () => {
  const distinct = Array.from({ length: 1000 }, (_, i) => (i * 7919) % 1000);

  test("a key is read once a row, and a later key only among ties", () => {
    const reads = [0, 0];
    const counted = (i) => contramap(number, (n) => (reads[i]++, n));
    sort(distinct, lexicographic(counted(0), counted(1)));
    expect(reads[0]).toBeLessThan(1040);
    expect(reads[1]).toBe(0);
  });

  test("by inside tagged reads each row's own variant only", () => {
    let reads = 0;
    const kinds = Array.from({ length: 250 }, (_, i) => `kind${i}`);
    const variants = Object.fromEntries(kinds.map((kind) => [kind, O.by((row) => row.name)]));
    const rows = new Proxy(
      distinct.map((n) => ({ kind: kinds[n % 250], name: String(n) })),
      { get: (list, name) => (reads++, list[name]) },
    );
    sort(rows, O.tagged("kind", variants));
    expect(reads).toBeLessThan(6 * distinct.length);
  });

  test("an order from 0.1.0 is only compared", () => {
    const compare = Object.assign((a, b) => Math.sign(b - a), {
      [Symbol.for("@x/ord/plan@1")]: [{ path: [], direction: 1, domain: { kind: "opaque" } }],
    });
    expect(sort(distinct, O.nullsLast({ compare }))[0]).toBe(999);
  });

  test("a key function may itself sort", () => {
    const lists = distinct.slice(0, 50).map((n) => distinct.slice(n % 900, (n % 900) + 40));
    expectAgreement(
      lists,
      contramap(number, (list) => sort(list, number)[20]),
    );
  });

  test("a key function may itself sort on a short list", () => {
    const lists = [
      [9, 3],
      [2, 8],
      [7, 1],
    ];
    const byLeast = contramap(number, (list) => sort(list, number)[0]);
    expect(sort(lists, byLeast)).toEqual([
      [7, 1],
      [2, 8],
      [9, 3],
    ]);
  });

  test("a hole is undefined under deep", () => {
    const holey = Object.assign(distinct.slice(0, 50).map(String), { 60: "x" });
    expectAgreement(holey, O.deep);
  });

  test("a key with no plan is compared only within ties", () => {
    const tens = (n) => Math.floor(n / 10);
    const rest = O.fromCompare((a, b) => (tens(a) === tens(b) ? a - b : NaN));
    expect(sort(distinct, lexicographic(contramap(number, tens), rest))).toEqual([
      ...distinct.keys(),
    ]);
  });

  test("replacing compare drops the plan", () => {
    expect(sort(distinct, { ...number, compare: (a, b) => b - a })[0]).toBe(999);
    expect(
      sort(
        distinct,
        contramap({ ...number, compare: (a, b) => b - a }, (n) => n),
      )[0],
    ).toBe(999);
  });

  test.each([1, 2, 10, 500])("a key valid only among ties does not throw on %i rows", (size) => {
    const rows = distinct
      .slice(0, size)
      .map((n, i) => (i % 2 ? { id: -1, more: { n } } : { id: n }));
    const ord = lexicographic(
      O.nullsLast(O.struct({ id: number })),
      contramap(number, (row) => row.more.n),
    );
    expectAgreement([...rows, null], ord);
    expectAgreement(rows, ord);
    expect(O.max(rows, ord)).toBe(sort(rows, reverse(ord))[0]);
  });

  test.each([10, 500])("an unlawful comparator produces a permutation of %i rows", (size) => {
    const values = [...Array(size).keys()];
    for (const compare of [() => 1, () => -1, (a, b) => ((a * 31 + b * 17) % 3) - 1]) {
      for (const ord of [
        { compare },
        lexicographic(
          contramap(number, (n) => n % 2),
          { compare },
        ),
      ]) {
        expect(sort(values, ord).sort((a, b) => a - b)).toEqual(values);
        expect(O.sortIndices(values, ord).sort((a, b) => a - b)).toEqual(values);
      }
    }
  });
});

describe.each([
  ["number", number, (i) => i, ["5", null, undefined, 5n, true, new Date(0)]],
  ["string", string, String, [5, null, ["a"]]],
  ["natural", O.natural, String, [5, undefined]],
  ["collated", O.collated("en"), String, [5, null]],
  ["bigint", O.bigint, BigInt, [5, "5"]],
  ["boolean", O.boolean, (i) => i % 2 === 0, [0, "true"]],
  ["date", O.date, (i) => new Date(i), [5, "2020-01-01", null, { getTime: () => 1 }]],
  ["explicit", O.explicit([0, 1]), (i) => i % 2, [2, "0"]],
  ["nullsLast", O.nullsLast(number), () => null, ["5"]],
  ["withSortKey", O.withSortKey(O.bigint, Number), BigInt, [0.5, "-7", Symbol()]],
  ["struct", O.struct({ n: number }), (n) => ({ n }), [null, 5, {}]],
  ["tuple", O.tuple(number), (n) => [n], ["5", []]],
  ["tagged", O.tagged("k", { a: lexicographic() }), () => ({ k: "a" }), [{ k: "toString" }, null]],
])("a wrong type under %s", (_, ord, make, wrongValues) => {
  test.each([1, 2, 40, 129, 600])(
    "is rejected among %i values, which stay as they were",
    (size) => {
      const uses = [sort, O.sortIndices, O.sortUniq, O.min, O.max, O.minMax];
      for (const select of [O.smallest, O.largest, O.nth]) {
        uses.push(
          (values) => select(values, 0, ord),
          (values) => select(values, 3, ord),
        );
      }
      for (const wrong of wrongValues) {
        for (const [at, step] of [
          [0, 1],
          [size >> 1, 7],
          [size - 1, 1],
          [size - 1, 7],
        ]) {
          const values = Array.from({ length: size }, (_, i) => make((i * step) % size));
          const frozen = Object.freeze(values.with(at, wrong));
          for (const use of uses) expect(() => use(frozen, ord)).toThrow(O.CannotCompareError);
        }
      }
    },
  );
});
