import * as O from "@x/ord";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  assertAscending,
  assertEqual,
  checkEq,
  checkOrd,
  checkPartialOrd,
  LawViolation,
} from "./index.js";

function violation(run) {
  try {
    run();
  } catch (error) {
    expect(error).toBeInstanceOf(LawViolation);
    return error;
  }
  expect.unreachable("no law was found broken");
}

const digits = [0, 1, 2, 3, 4, 5];
let calls = 0;

test.each([
  ["reflexive", checkEq, { equals: (a, b) => a === b && a !== 3 }, 1],
  ["symmetric", checkEq, { equals: (a, b) => a <= b }, 2],
  ["transitive", checkEq, { equals: (a, b) => Math.abs(a - b) <= 1 }, 3],
  ["hash agrees with equals", checkEq, { equals: (a, b) => a % 2 === b % 2, hash: (n) => n }, 2],
  ["hash agrees with equals", checkEq, { equals: (a, b) => a === b, hash: () => calls++ }, 1],
  ["total", checkEq, { equals: (a, b) => a - b }, 2],
  ["reflexive", checkOrd, { compare: (a, b) => (a < b ? -1 : 1) }, 1],
  ["antisymmetric", checkOrd, { compare: (a, b) => Number(a > b) }, 2],
  ["transitive", checkOrd, { compare: (a, b) => (Math.abs(a - b) <= 1 ? 0 : a - b) }, 3],
  ["compare agrees with equals", checkOrd, { ...O.number, equals: () => true }, 2],
  ["hash agrees with equals", checkOrd, { compare: () => 0, hash: (n) => n }, 2],
  ["sort agrees with compare", checkOrd, O.withSortKey(O.number, (n) => (n === 4 ? 0 : n)), 2],
  ["total", checkOrd, O.explicit([0, 1, 2]), 2],
  ["total", checkOrd, { compare: (a, b) => a / b - 1 }, 2],
  ["reflexive", checkPartialOrd, O.fromPartialCompare(() => undefined), 1],
  [
    "antisymmetric",
    checkPartialOrd,
    O.fromPartialCompare((a, b) => (a <= b ? a - b : undefined)),
    2,
  ],
  [
    "transitive",
    checkPartialOrd,
    O.fromPartialCompare((a, b) => (Math.abs(a - b) <= 1 ? a - b : undefined)),
    3,
  ],
  [
    "compare agrees with equals",
    checkPartialOrd,
    { ...O.partial(O.number), equals: () => true },
    2,
  ],
])("%s is caught, from samples and from an arbitrary (%#)", (law, check, instance, size) => {
  const found = violation(() => check(instance, digits));
  expect([found.law, found.counterexample.length]).toEqual([law, size]);
  const drawn = violation(() => check(instance, fc.nat(5)));
  expect(drawn.law).toBe(law);
  expect(drawn.counterexample.length).toBeLessThanOrEqual(3);
});

test("rock, paper, scissors breaks transitivity, and sort still terminates", () => {
  const hands = ["rock", "paper", "scissors"];
  const game = O.fromCompare((a, b) => ((hands.indexOf(a) - hands.indexOf(b) + 4) % 3) - 1);
  expect(violation(() => checkOrd(game, hands)).message).toBe(
    'transitive: a <= b and b <= c, but not a <= c ("rock", "paper", "scissors")',
  );
  expect(O.sort(hands, game).toSorted()).toEqual(hands.toSorted());
});

test("a failure from an arbitrary is shrunk", () => {
  const broken = { equals: (a, b) => a === b && a < 1000 };
  expect(violation(() => checkEq(broken, fc.nat())).counterexample).toEqual([1000]);
});

test("a hash by identity is caught even where generated values never repeat", () => {
  const ids = new Map();
  const hash = (box) => ids.get(box) ?? ids.set(box, ids.size).size - 1;
  const eq = { equals: (a, b) => a.id === b.id, hash };
  expect(violation(() => checkEq(eq, fc.record({ id: fc.uuid() }), { numRuns: 1 })).law).toBe(
    "hash agrees with equals",
  );
});

test("every one of many samples is checked", () => {
  const many = [...Array(1000).keys()];
  expect(
    violation(() => checkEq({ equals: (a, b) => a === b && a !== 777 }, many)).counterexample,
  ).toEqual([777]);
});

test("a check that could not fail is rejected", () => {
  expect(() => checkOrd(O.number, [])).toThrow(RangeError);
  expect(() => checkOrd(O.number, fc.nat(), { numRuns: 0 })).toThrow(RangeError);
  expect(() => assertAscending([1], O.number)).toThrow(RangeError);
});

test("known examples pass when right and name the helper when wrong", () => {
  assertAscending([-1, 0, NaN], O.number);
  assertEqual(0, -0, O.number);
  expect(violation(() => assertAscending([1, 1], O.number)).message).toContain(
    "expected a < b, but compare disagrees",
  );
  expect(
    violation(() => assertEqual(1, 1, { ...O.number, equals: () => false })).message,
  ).toContain("equals disagrees");
  expect(violation(() => assertEqual(1, 2, { equals: (a, b) => a <= b })).law).toBe("symmetric");
  expect(
    violation(() =>
      assertAscending(
        [1, 2],
        O.withSortKey(O.number, (n) => -n),
      ),
    ).law,
  ).toBe("sort agrees with compare");
});

test("ties are found although the generator almost never repeats a value", () => {
  const byIdWithWrongHash = { equals: (a, b) => a.id === b.id, hash: (row) => row.n };
  const rows = fc.record({ id: fc.noBias(fc.uuid()), n: fc.integer() });
  const shuffled = fc.record({ n: fc.integer(), id: fc.noBias(fc.integer()) });
  for (const arbitrary of [rows, shuffled]) {
    expect(violation(() => checkEq(byIdWithWrongHash, arbitrary)).law).toBe(
      "hash agrees with equals",
    );
  }
});

test("a counterexample with only private fields shows its text or its inspect form", () => {
  class Hidden {
    #n = 7;
    get n() {
      return this.#n;
    }
  }
  class WithText extends Hidden {
    toString() {
      return `text ${this.n}`;
    }
  }
  class WithInspect extends Hidden {
    [Symbol.for("nodejs.util.inspect.custom")]() {
      return `inspected ${this.n}`;
    }
  }
  const value = { all: [new Hidden(), new WithText(), new WithInspect()] };
  expect(violation(() => checkEq({ equals: () => false }, [value])).message).toContain(
    "[Hidden {},text 7,inspected 7]",
  );
});
