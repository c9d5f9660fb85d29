import * as E from "@x/eq";
import { isThorough, scaled, seeded } from "@x/internal/testing";
import * as O from "@x/ord";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assertEqual, checkEq, checkOrd } from "../index.js";

const [above, below] = [Symbol("side"), Symbol("side")];

class Box {
  #parts = [];
  cache = Math.random();
  static rule = O.view(
    (value) => value instanceof Box,
    (box) => [...box.#parts],
  );
  put(part) {
    this.#parts.push(part);
  }
}
class Id {
  constructor(n) {
    Object.assign(this, { n, noise: Math.random() });
  }
  equals(other) {
    return this.n === other.n;
  }
  hashCode() {
    return this.n;
  }
}
class Plain {}
class Failure extends Error {}

const NAMES = ["a", "seen", above, below];
const assign = (node, part, i) => (node[NAMES[i]] = part);
const KINDS = [
  [() => [], (list, part) => list.push(part)],
  [() => ({}), assign],
  [() => ({}), assign],
  [() => Object.assign(new Plain(), { kind: 1 }), assign],
  [() => new Failure("no"), assign],
  [() => new Map(), (map, part, i) => map.set(i, part)],
  [() => new Set(), (set, part) => set.add(part)],
  [() => new Box(), (box, part) => box.put(part)],
];
const LEAVES = [
  () => undefined,
  () => 0,
  () => NaN,
  () => "a",
  () => "A",
  () => new Id(1),
  () => new Id(2),
];

/** A few nodes that refer to each other, so that cycles and shared references are common. */
const SIZE = 4;
const edge = fc.tuple(fc.nat(NAMES.length - 1), fc.nat(SIZE + LEAVES.length - 1));
const node = fc.tuple(fc.nat(KINDS.length - 1), fc.array(edge, { maxLength: 3 }));
const graphs = fc.array(node, { minLength: SIZE, maxLength: SIZE });

function build(graph) {
  const nodes = graph.map(([kind]) => KINDS[kind][0]());
  graph.forEach(([kind, edges], i) => {
    for (const [name, to] of edges)
      KINDS[kind][1](nodes[i], nodes[to] ?? LEAVES[to - SIZE](), name);
  });
  return nodes;
}

/** The nodes of a graph, of its twin, and of one in which a single edge leads elsewhere. */
const samples = fc.tuple(graphs, fc.nat(SIZE - 1), edge).map(([graph, at, other]) => {
  const changed = graph.with(at, [graph[at][0], [...graph[at][1].slice(0, -1), other]]);
  return [graph, graph, changed].flatMap(build);
});

const caseless = O.view(
  (value) => typeof value === "string",
  (text) => text.toLowerCase(),
);
const RULES = {
  "a view": [Box.rule],
  "a view of primitives": [caseless],
  "a view that returns its input": [E.view(Array.isArray, (list) => list)],
  ownEquals: [E.ownEquals],
  ignoreUndefined: [E.ignoreUndefined],
  ignoreFields: [E.ignoreFields("seen", below)],
  symbolKeys: [E.symbolKeys],
};

const follow = (value, path) =>
  path.reduce((part, name) => (part instanceof Map ? part.get(name) : part[name]), value);

describe.each([
  ["no rule", []],
  ...Object.entries(RULES),
  ["all rules", Object.values(RULES).flat()],
])("under %s", (_, rules) => {
  const eq = E.deepWith(...rules);

  test("the laws hold, and diff reports differences exactly when there are any", () => {
    const property = fc.property(samples, (values) => {
      checkEq(eq, values, seeded());
      for (const [i, a] of values.slice(0, SIZE).entries()) {
        for (const b of [values[i + SIZE], values[i + 2 * SIZE], values[i + 1]]) {
          const differences = E.diff(a, b, eq);
          expect(differences.length === 0).toBe(eq.equals(a, b));
          for (const { kind, path, left, right } of differences) {
            if (kind !== "added") expect(follow(a, path)).toBe(left);
            if (kind !== "removed") expect(follow(b, path)).toBe(right);
          }
        }
      }
    });
    fc.assert(property, seeded(120));
  });
});

test("the order under views ties exactly where the equality holds", () => {
  const [ord, eq] = [O.deepWith, E.deepWith].map((deepWith) => deepWith(Box.rule, caseless));
  const property = fc.property(samples, (values) =>
    values.every((a) =>
      values.every((b) => (O.partial(ord).partialCompare(a, b) === 0) === eq.equals(a, b)),
    ),
  );
  fc.assert(property, seeded(40));
});

const boxed = (...parts) => parts.reduce((box, part) => (box.put(part), box), new Box());

test("the order under views is lawful, with a view made by either package", () => {
  const { value } = fc.letrec((tie) => {
    const some = fc.array(tie("value"), { maxLength: 2 });
    const leaf = fc.constantFrom(null, 1, "a", "A", "b");
    return {
      value: fc.oneof(
        { maxDepth: 3 },
        leaf,
        some,
        some.map((parts) => boxed(...parts)),
      ),
    };
  });
  const text = E.view(
    (value) => typeof value === "string",
    (text) => text.toLowerCase(),
  );
  checkOrd(O.deepWith(Box.rule, text), value, seeded());
});

test("the field rules select the fields to compare", () => {
  const looped = (fields) => Object.assign(fields, { self: fields });
  assertEqual(looped({ a: { b: undefined } }), looped({ a: {} }), E.deepWith(E.ignoreUndefined));
  const [adults, children] = [{ age: { [above]: 18 } }, { age: { [below]: 18 } }];
  expect(E.deep.equals(adults, children)).toBe(true);
  expect(E.deepWith(E.symbolKeys).equals(adults, children)).toBe(false);
  const all = E.deepWith(E.symbolKeys, E.ignoreUndefined, E.ignoreFields("a"), E.ignoreFields(1));
  assertEqual({ a: 1, 1: 1, [above]: undefined, [below]: 2 }, { [below]: 2 }, all);
  expect(() => E.ignoreFields(["a"])).toThrow("ignoreFields: expected a field name (Array)");
});

test("the other rules apply to a view's result, and its values equal no others", () => {
  const eq = E.deepWith(
    caseless,
    E.view(
      (value) => value instanceof Id,
      (id) => id.n,
    ),
  );
  assertEqual(new Id("a"), new Id("A"), eq);
  expect([eq.equals(new Id("a"), new Id("b")), eq.equals(new Id("a"), "a")]).toEqual([
    false,
    false,
  ]);
});

test("a view that would unroll a primitive without end is rejected", () => {
  const eq = E.deepWith(
    E.view(
      (value) => typeof value === "string",
      (text) => text.split(","),
    ),
  );
  expect(() => eq.equals("a", "b")).toThrow(
    "view: read returned an object that contains its own input",
  );
});

test.runIf(isThorough).each([
  ["nested boxes", scaled(50_000, 1_000_000), (x) => boxed(x)],
  ["sixty doublings", 60, (x) => boxed(x, x)],
  ["Sets in boxes", 3000, (x) => boxed(new Set([x, 0]))],
])("a view terminates on %s", (_, times, wrap) => {
  const [a, b, c] = [1, 1, 2].map((core) => Array.from({ length: times }).reduce(wrap, core));
  const ord = O.deepWith(Box.rule);
  expect([ord.equals(a, b), ord.equals(a, c), ord.compare(a, c)]).toEqual([true, false, -1]);
  expect(ord.hash(a)).toBe(ord.hash(b));
});

test.each(["ownEquals", "ignoreUndefined", "ignoreFields", "symbolKeys"])(
  "%s has no order",
  (name) => {
    expect(() => O.deepWith(...RULES[name])).toThrow(
      `deepWith: expected a rule with an order (${name})`,
    );
  },
);

test("diff looks inside the structures of @x/ord", () => {
  const order = O.struct({
    items: O.array(O.nullsLast(O.struct({ id: O.number, extra: O.deep }))),
    size: O.contramap(O.number, (text) => text.length),
  });
  const [a, b] = [1, 2].map((n) => ({
    items: [null, { id: 1, extra: { n } }],
    size: "x".repeat(n),
  }));
  expect(E.diff(a, b, order).map(({ path }) => path)).toEqual([
    ["items", 1, "extra", "n"],
    ["size"],
  ]);
  expect(E.diff(a, structuredClone(a), order)).toEqual([]);
});

test("assertEqual lists the first differences, briefly", () => {
  const rows = (text) => Array.from({ length: 1000 }, () => ({ "a b": text.repeat(9999) }));
  for (const eq of [E.deep, O.array(O.record(O.string))]) {
    const run = () => assertEqual(rows("x"), rows("y"), eq);
    expect(run).toThrow(/\n {2}\[0]\["a b"]: "x+… in a, "y+… in b\n[^]*\n {2}and 990 more$/);
    expect(run).toThrow(/^[^]{0,6000}$/);
  }
  expect(() => assertEqual({ a: [1] }, { a: [], b: 2 }, E.deep)).toThrow(
    "\n  a[0]: 1 only in a\n  b: 2 only in b",
  );
});
