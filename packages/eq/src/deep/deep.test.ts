import { runInNewContext } from "node:vm";
import { isThorough, scaled } from "@x/internal/testing";
import { describe, expect, test } from "vitest";
import { contramap, deep, deepWith, fromEquals, pair, string, uniq, when } from "../index.js";

function expectVerdict(eq, a, b, isEqual) {
  expect([eq.equals(a, b), eq.equals(b, a)]).toEqual([isEqual, isEqual]);
  if (isEqual) expect(eq.hash(a)).toBe(eq.hash(b));
}

class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}
class Point {
  x = 1;
}
class Other {
  x = 1;
}
class Named extends Map {
  constructor(name, entries) {
    super(entries);
    this.name = name;
  }
  get [Symbol.toStringTag]() {
    return "Named";
  }
}
const claiming = (tag) => {
  class Claimant {
    constructor(n) {
      this.n = n;
    }
  }
  Claimant.prototype[Symbol.toStringTag] = tag;
  return [new Claimant(1), new Claimant(2)];
};

function ring(...labels) {
  const nodes = labels.map((label) => ({ label }));
  nodes.forEach((node, i) => (node.next = nodes[(i + 1) % nodes.length]));
  return nodes[0];
}

const everyKind =
  "({ k: [new Date(1), new Set([{}]), new Map([[1, /a/]]), new Error('x'), new Uint8Array(1)] })";

test.each([
  ["two rings", ring(1, 2), ring(1, 2)],
  ["rings that loop at different places", ring(1, 2), ring(1, 2, 1, 2)],
  ["NaN", [NaN], [NaN]],
  ["Invalid Dates", new Date(NaN), new Date(NaN)],
  ["the two zeros", { n: 0 }, { n: -0 }],
  [
    "Maps filled in opposite orders",
    new Map([
      [1, "a"],
      [[2], "b"],
    ]),
    new Map([
      [[2], "b"],
      [1, "a"],
    ]),
  ],
  ["a null prototype", { __proto__: null, k: 1 }, { k: 1 }],
  ["a null prototype and another realm", { __proto__: null, k: 1 }, runInNewContext("({ k: 1 })")],
  ["built-ins from another realm", runInNewContext(everyKind), (0, eval)(everyKind)],
  ...["valueOf", "toString", "constructor", "__proto__", "hasOwnProperty"].map((key) => [
    `an own ${key}`,
    { [key]: 3 },
    { [key]: 3 },
  ]),
  ["a hole", Object.assign([5], { 2: 6 }), [5, undefined, 6]],
  ["Errors with different stacks", new Error("x"), new Error("x")],
  ["instances of one class", new Point(), new Point()],
  ["a Buffer and its bytes", Buffer.from([1]), new Uint8Array([1])],
])("equal: %s", (_, a, b) => expectVerdict(deep, a, b, true));

test.each([
  ["rings", ring(1, 2), ring(1, 2, 1)],
  ["an undefined field and none", { a: undefined }, {}],
  ["different undefined fields", { a: undefined }, { b: undefined }],
  ["a field that is not enumerable", { a: 1 }, Object.defineProperty({ b: 1 }, "a", { value: 1 })],
  ["URLs", new URL("https://a.test"), new URL("https://b.test")],
  ["a URL and its text", new URL("https://a.test/"), "https://a.test/"],
  ["causes", new Error("x", { cause: 1 }), new Error("x", { cause: 2 })],
  ["aggregated errors", new AggregateError([1]), new AggregateError([2])],
  ["private state", new Secret(1), new Secret(2)],
  ["Promises", Promise.resolve(1), Promise.resolve(1)],
  ["two classes", new Point(), new Other()],
  ["an instance and a plain object", new Point(), { x: 1 }],
  ["a number and a bigint", 1, 1n],
  ["how often a member occurs", new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
  ["a subclass's fields", new Named("a"), new Named("b")],
  ["a subclass's entries", new Named("a", [[1, 1]]), new Named("a", [[1, 2]])],
  ...["Date", "Map", "URL", "ArrayBuffer", "Number"].map((tag) => [
    `a false claim to be a ${tag}`,
    ...claiming(tag),
  ]),
])("not equal: %s", (_, a, b) => expectVerdict(deep, a, b, false));

test("no result is cached between calls", () => {
  const [a, b] = [{ list: Array(2000).fill([1]) }, { list: Array(2000).fill([1]) }];
  expectVerdict(deep, a, b, true);
  b.list[0][0] = 2;
  expectVerdict(deep, a, b, false);
  expect(deep.hash(a)).not.toBe(deep.hash(b));
});

const repeat = (times, wrap, core) => Array.from({ length: times }).reduce(wrap, core);

describe.runIf(isThorough)("very large values", () => {
  test.each([
    ["nested lists", scaled(50_000, 1_000_000), (x) => [x]],
    ["nested Sets", scaled(10_000, 30_000), (x) => new Set([x, [0]])],
    ["nested Maps", scaled(10_000, 30_000), (x) => new Map([[x, 1]])],
    ["nested Sets of twins", scaled(4000, 10_000), (x) => new Set([[x], [x]])],
    ["sixty doublings", 60, (x) => [x, x]],
    [
      "sixty doublings of a Map",
      60,
      (x) =>
        new Map([
          [1, x],
          [2, x],
        ]),
    ],
  ])("%s", (_, times, wrap) => {
    const a = repeat(times, wrap, 1);
    expectVerdict(deep, a, repeat(times, wrap, 1), true);
    expect(deep.equals(a, repeat(times, wrap, 2))).toBe(false);
  });

  test("a difference that no hash can see does not make the search explode", () => {
    const blind = deepWith(when((value) => typeof value === "string", fromEquals(Object.is)));
    const ladder = (core) => repeat(60, (x) => new Set([[x], [x]]), core);
    expectVerdict(blind, ladder("a"), ladder("b"), false);
    expectVerdict(blind, ladder("a"), ladder("a"), true);
  });

  test("long rings of different lengths", () => {
    expectVerdict(deep, ring(...Array(20_000).fill(1)), ring(...Array(20_001).fill(1)), true);
  });

  test("hashing a row costs no more for its having more siblings under one parent", () => {
    const readsPerRow = (count) => {
      let reads = 0;
      const parent = { children: [] };
      for (let id = 0; id < count; id++)
        parent.children.push({
          get id() {
            return (reads++, id);
          },
          parent,
        });
      expect(uniq(parent.children, deep)).toHaveLength(count);
      return reads / count;
    };
    expect(readsPerRow(1000)).toBeLessThan(1.1 * readsPerRow(250));
  });

  test("a getter that returns a new object each time hashes like the plain value", () => {
    const padding = Array(1000).fill(0);
    expectVerdict(
      deep,
      {
        padding,
        get made() {
          return [1];
        },
      },
      { padding, made: [1] },
      true,
    );
  });

  test("Sets, and records that differ only far down, take a linear number of comparisons", () => {
    let calls = 0;
    const counted = fromEquals(
      (a, b) => (calls++, a.x === b.x),
      (point) => point.x,
    );
    const eq = deepWith(when((value) => value instanceof Point, counted));
    const records = () =>
      Array.from({ length: 3000 }, (_, x) =>
        repeat(40, (down) => ({ down }), Object.assign(new Point(), { x })),
      );
    expect(eq.equals(new Set(records()), new Set(records().reverse()))).toBe(true);
    expect(uniq([...records(), ...records()], eq)).toHaveLength(3000);
    expect(calls).toBeLessThan(7000);
  });
});

describe("rules", () => {
  const isText = (value) => typeof value === "string";
  const caseless = when(
    isText,
    contramap(string, (text) => text.toLowerCase()),
  );
  const secrets = pair(
    (value) => value instanceof Secret,
    isText,
    (secret, text) => secret.reveal() === text,
  );

  test("apply at every depth, to members and Map keys but not to field names", () => {
    const build = (text) => ({ a: [new Set([text]), new Map([[text, text]])] });
    expectVerdict(deepWith(caseless), build("x"), build("X"), true);
    expectVerdict(deepWith(caseless), { a: 1 }, { A: 1 }, false);
  });

  test("the first rule that matches wins", () => {
    const short = when((value) => isText(value) && value.length < 2, string);
    expectVerdict(deepWith(short, caseless), "a", "A", false);
    expectVerdict(deepWith(caseless, short), "a", "A", true);
  });

  test("a pair rule applies in both directions, before when rules, and in Sets", () => {
    const eq = deepWith(caseless, secrets);
    expectVerdict(eq, [new Secret("a")], ["a"], true);
    expectVerdict(eq, [new Secret("a")], ["b"], false);
    expectVerdict(eq, new Set(["a", new Secret("b")]), new Set(["b", new Secret("a")]), true);
  });

  test("members are matched even when the first match is the wrong one", () => {
    for (const members of [
      ["a", "A"],
      ["A", "a"],
    ]) {
      expectVerdict(
        deepWith(caseless, secrets),
        new Set(members),
        new Set([new Secret("a"), "a"]),
        true,
      );
    }
  });

  test("something that is not a rule is rejected", () => {
    expect(() => deepWith(string)).toThrow("deepWith: expected a rule");
    expect(() => when(Date, string)).toThrow('when: expected a guard, not a class ("Date")');
    expect(() => when(class Bike {}, string)).toThrow('expected a guard, not a class ("Bike")');
    expect(() => deepWith(pair(isText, Number.isFinite, (a, b) => a - b)).equals("1", 1)).toThrow(
      "pair: equals returned 0",
    );
  });
});

test("a member of a Set is the partner of only one member of another", () => {
  const alike = deepWith(
    when(
      (value) => value instanceof Secret,
      fromEquals((a, b) => a.kind === b.kind),
    ),
  );
  const setOf = (kinds) => new Set([...kinds].map((kind) => Object.assign(new Secret(), { kind })));
  expectVerdict(alike, setOf("aab"), setOf("abb"), false);
  expectVerdict(alike, setOf("aaab"), setOf("aabb"), false);
  expectVerdict(alike, setOf("aab"), setOf("baa"), true);
});

test("an object whose prototype has no members is compared by its fields", () => {
  const prototype = Object.create(Object.prototype);
  const made = (n) => Object.assign(Object.create(prototype), { n });
  expectVerdict(deep, made(1), made(1), true);
  expectVerdict(deep, made(1), made(2), false);
});

test("an object that only inherits from Date is not a Date", () => {
  expectVerdict(deep, Object.create(Date.prototype), Object.create(Date.prototype), false);
});
