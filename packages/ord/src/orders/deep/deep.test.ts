import * as E from "@x/eq";
import { isThorough, scaled } from "@x/internal/testing";
import { describe, expect, test } from "vitest";
import {
  CannotCompareError,
  contramap,
  deep,
  deepWith,
  number,
  pair,
  partial,
  sort,
  struct,
  when,
} from "../../index.js";

function expectAscending(ord, values) {
  values.forEach((a, i) =>
    values.forEach((b, j) => expect([i, j, ord.compare(a, b)]).toEqual([i, j, Math.sign(i - j)])),
  );
}

const classOf = (name) =>
  ({
    [name]: class {
      constructor(n) {
        this.n = n;
      }
    },
  })[name];
const is = (Type) => (value) => value instanceof Type;
const familyOf = (Type) =>
  when(
    is(Type),
    contramap(number, ({ n }) => n),
  );
const [Money, Car, Bike, Truck, Roman] = ["Money", "Car", "Bike", "Truck", "Roman"].map(classOf);

test("kinds rank as documented", () => {
  expectAscending(deepWith(familyOf(Car), familyOf(Bike)), [
    ...[
      undefined,
      null,
      false,
      true,
      -Infinity,
      1,
      1n,
      2 ** 53,
      2n ** 53n + 1n,
      10n ** 400n,
      Infinity,
      NaN,
    ],
    ...["", "10", "9", new Date(0), new Date(NaN), [], [1], [1, 0], [2]],
    ...[{}, { b: 1, a: 1 }, { a: 2 }, { b: 0 }, new Set([3, 1]), new Set([2])],
    ...[
      new Map([
        [2, 0],
        [1, 1],
      ]),
      new Map([[1, 2]]),
      new Error("a"),
      /a/,
      new Uint8Array([9]),
      new Uint8Array([10]),
    ],
    ...[new Car(9), new Car(10), new Bike(1)],
  ]);
});

describe("values with no order", () => {
  test("the error names the class, the path and the rule to add", () => {
    const order = (n) => ({ items: [0, new Map([["x y", { "unit price": new Money(n) }]])] });
    expect(() => deep.compare(order(9), order(10))).toThrow(
      'deep: no rule orders Money against Money (Money, Money); add when(guard, ord) to deepWith; at .items[1]["x y"]["unit price"]',
    );
    expect(() => deep.compare([new Money(1)], [1])).toThrow(
      /Money against number.*add pair.*at \[0]$/,
    );
    expect(() =>
      deep.compare({ s: new Set([new Money(1), new Money(2)]) }, { s: new Set() }),
    ).toThrow(/; at .s$/);
  });

  test.each([
    ["instances", () => new Money(1), new Money(2)],
    ["functions", () => Math.min, Math.max],
    ["symbols", () => Symbol.iterator, Symbol()],
    ["Sets of functions", () => new Set([Math.min, Math.max]), new Set([Math.min, Math.abs])],
  ])("%s tie when equal, and otherwise throw", (_, make, other) => {
    expect(deep.compare([make(), 1], [make(), 2])).toBe(-1);
    expect(() => deep.compare([make()], [other])).toThrow(CannotCompareError);
  });

  test("a cycle throws only if it comes before the difference that is in it", () => {
    const looped = (fields, key) => Object.assign(fields, { [key]: fields });
    expect(deep.compare(looped({ a: 1 }, "z"), looped({ a: 2 }, "z"))).toBe(-1);
    expect(deep.compare([looped({ z: 1 }, "a"), 1], [looped({ z: 1 }, "a"), 2])).toBe(-1);
    expect(() => deep.compare({ k: looped({ z: 1 }, "a") }, { k: looped({ z: 2 }, "a") })).toThrow(
      /^deep: found a cycle before any difference.*; at .k$/,
    );
  });
});

const repeat = (times, wrap, core) => Array.from({ length: times }).reduce(wrap, core);

test.runIf(isThorough).each([
  ["nested lists", scaled(50_000, 1_000_000), (x) => [x]],
  ["sixty doublings", 60, (x) => [x, x]],
  ["nested Sets", 20_000, (x) => new Set([x, new Set()])],
  ["sixty doublings of a Set", 60, (x) => new Set([[x], [x]])],
])("%s compare promptly", (_, times, wrap) => {
  const a = repeat(times, wrap, 1);
  expect(deep.compare(a, repeat(times, wrap, 1))).toBe(0);
  expect(deep.compare(a, repeat(times, wrap, 2))).toBe(-1);
});

test("a long path is truncated", () => {
  const buried = (n) => repeat(5000, (down) => ({ down }), new Money(n));
  expect(() => deep.compare(buried(1), buried(2))).toThrow(/^.{0,140}….{0,40}$/);
});

describe("pair rules", () => {
  const romanRule = pair(
    is(Roman),
    (value) => typeof value === "number",
    (roman, n) => roman.n - n,
  );

  test("apply in both directions, at any depth, in both packages", () => {
    const ord = deepWith(romanRule);
    const four = new Roman(4);
    expect([
      ord.compare(four, 5),
      ord.compare(5, four),
      ord.compare([four], [5]),
      ord.compare([5], [four]),
    ]).toEqual([-1, 1, -1, 1]);
    expect(ord.compare(4, four)).toBe(0);
    expect(E.uniq([[4], [four], [5]], E.deepWith(romanRule))).toEqual([[4], [5]]);
    expect(ord.compare(5, "a")).toBe(-1);
    expect(() => ord.compare(four, "a")).toThrow(CannotCompareError);
  });

  const families = [Car, Bike, Truck].map(familyOf);
  const below = (A, B) => pair(is(A), is(B), () => -1);

  test("order types that know nothing of each other", () => {
    const ord = deepWith(...families, below(Bike, Car), below(Car, Truck), below(Bike, Truck));
    const fleet = [new Bike(2), new Bike(10), new Car(1), new Car(3), new Truck(0)];
    expect(sort(fleet.toReversed(), ord)).toStrictEqual(fleet);
  });

  test("are not chained", () => {
    const ord = deepWith(...families, below(Bike, Car), below(Car, Truck));
    expect(() => ord.compare(new Bike(1), new Truck(1))).toThrow(
      "no rule orders Bike against Truck",
    );
    expect(partial(ord).partialCompare(new Bike(1), new Truck(1))).toBeUndefined();
  });

  test("a rule with no order is rejected", () => {
    expect(() => deepWith(E.when(is(Car), E.strict))).toThrow("expected a rule with an order");
  });
});

test("sort reports one complete location for a value inside deep", () => {
  const rows = [1, 2].map((cents) => ({ a: { b: new Money(cents) } }));
  expect(() => sort(rows, struct({ a: deep }))).toThrow(
    expect.objectContaining({
      path: ["a", "b"],
      message: expect.stringMatching(/deepWith; at \[\d]\.a\.b$/),
    }),
  );
});
