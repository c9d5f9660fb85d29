// Every exported class, against every library that the manual's page on other libraries names.
import assert from "node:assert";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { inspect } from "node:util";
import { configureStore, createSlice } from "@reduxjs/toolkit";
import * as Eq from "@x/eq";
import * as I from "@x/interval";
import * as Ord from "@x/ord";
import { calendar } from "@x/ord-date";
import * as chai from "chai";
import * as esToolkit from "es-toolkit";
import { expect as jestExpect } from "expect";
import { produce } from "immer";
import lodash from "lodash";
import * as mobx from "mobx";
import { format as jestSnapshot } from "pretty-format";
import * as remeda from "remeda";
import { compileModule } from "svelte/compiler";
import * as valtio from "valtio/vanilla";
import { deepClone } from "valtio/vanilla/utils";
import { describe, expect, test } from "vitest";
import * as vue from "vue";
import { checksFolder, published, root } from "../workspace.js";
import { samplesOf } from "./classes.js";

const require = createRequire(import.meta.url);
const samples = samplesOf({ Eq, Ord, I });
const commonJs = { Eq: require("@x/eq"), Ord: require("@x/ord"), I: require("@x/interval") };

const generated = join(checksFolder, ".generated/svelte");
mkdirSync(generated, { recursive: true });
const runes = "export function store(held) { let state = $state({ held }); return state.held; }";
writeFileSync(
  join(generated, "store.js"),
  compileModule(runes, { filename: "store.svelte.js" }).js.code,
);
const svelte = await import(join(generated, "store.js"));

const holds = (assertion) => (a, b) => {
  try {
    assertion(a, b);
    return true;
  } catch (error) {
    // Anything else would be a crash while printing the difference.
    if (error.name !== "AssertionError" && !error.matcherResult) throw error;
    return false;
  }
};

const ASSERTIONS = {
  "assert.deepStrictEqual": holds(assert.deepStrictEqual),
  "assert.deepEqual": holds(assert.deepEqual),
  "Jest's toEqual": holds((a, b) => jestExpect(a).toEqual(b)),
  "Jest's toStrictEqual": holds((a, b) => jestExpect(a).toStrictEqual(b)),
  "Jest's toMatchObject": holds((a, b) => jestExpect({ a }).toMatchObject({ a: b })),
  "Vitest's toEqual": holds((a, b) => expect(a).toEqual(b)),
  "Vitest's toStrictEqual": holds((a, b) => expect(a).toStrictEqual(b)),
  "Vitest's toMatchObject": holds((a, b) => expect({ a }).toMatchObject({ a: b })),
  "Chai's deep.equal": holds((a, b) => chai.expect(a).to.deep.equal(b)),
  "lodash's isEqual": lodash.isEqual,
  "Eq.deep": (a, b) => Eq.deep.equals(a, b) && Eq.deep.hash(a) === Eq.deep.hash(b),
};

const STORES = {
  "Vue's ref": (held) => vue.ref(held).value,
  "Vue's reactive": (held) => vue.reactive({ held }).held,
  "Vue's readonly": (held) => vue.readonly({ held }).held,
  MobX: (held) => mobx.observable({ held }).held,
  "MobX's toJS": (held) => mobx.toJS(mobx.observable({ held })).held,
  "Valtio's proxy": (held) => valtio.proxy({ held }).held,
  "Valtio's snapshot": (held) => valtio.snapshot(valtio.proxy({ held })).held,
  Svelte: svelte.store,
  Immer: (held) => produce({ held, count: 0 }, (draft) => void draft.count++).held,
  "Object.freeze": Object.freeze,
  "Redux Toolkit"(held) {
    const { reducer, actions } = createSlice({
      name: "slice",
      initialState: { count: 0 },
      reducers: { count: (state) => void state.count++ },
    });
    // Preloaded state is not frozen, so the check for mutation looks inside it.
    const store = configureStore({
      reducer: { slice: reducer, held: (state = null) => state },
      preloadedState: { held },
      middleware: (defaults) => defaults({ serializableCheck: false }),
    });
    store.dispatch(actions.count());
    return store.getState().held;
  },
};

const [a, b, c] = [111, 222, 333].map((value) => ({ value }));

test("every exported class has a sample", () => {
  const declared = published.flatMap((name) => {
    const declarations = readFileSync(join(root, "packages", name, "dist/index.d.ts"), "utf8");
    const exported = declarations.match(/^export \{.*/gm).join();
    return [...declarations.matchAll(/^declare class (\w+)(?!.* extends \w*Error)/gm)]
      .map(([, type]) => type)
      .filter((type) => new RegExp(`\\b${type}\\b`).test(exported));
  });
  expect(declared.sort()).toEqual(Object.keys(samples).sort());
});

describe.each(Object.entries(samples))("%s", (name, { create, createByUpdates, has, fromJson }) => {
  const isSetOrMap = /^(Hash|Sorted)(Set|Map)$/.test(name);
  const isText = /^Interval(Set|Map)?$/.test(name);

  test.each(Object.entries(STORES))("works when read back from %s", (_, store) => {
    const held = store(create(a, b));
    expect([has(held, a), has(held, c), Eq.deep.equals(held, create(a, b))]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test.each(Object.entries(ASSERTIONS))("is compared by its contents under %s", (_, isEqual) => {
    expect(isEqual(create(a, b), createByUpdates({ ...a }, { ...b }))).toBe(true);
    expect(isEqual(create(a, b), create(a, c))).toBe(false);
  });

  test("is never equal to other contents under es-toolkit", () => {
    expect(esToolkit.isEqual(create(a, b), create(a, c))).toBe(false);
    expect(esToolkit.isEqual(create(a, b), create(a, b))).toBe(!isSetOrMap);
  }); // As in a native Map, remeda looks a HashMap's object keys up by identity.
  test("is never equal to other contents under remeda", () => {
    expect(remeda.isDeepEqual(create(a, b), create(a, c))).toBe(false);
    expect(remeda.isDeepEqual(create(a, b), createByUpdates(a, b))).toBe(true);
  });

  test("console.log shows its class and contents", () => {
    expect(inspect(create(a, b))).toMatch(new RegExp(`^${name}\\b[^]*111[^]*222`));
  });

  test("a snapshot shows its contents, and its class unless its JSON is text", () => {
    const withClass = new RegExp(`^${name} \\{[^]*111[^]*222`);
    expect(jestSnapshot(create(a, b))).toMatch(isText ? /111.*222/ : withClass);
    expect(jestSnapshot(create(a, b), { callToJSON: false })).toMatch(withClass);
  });

  test("can be rebuilt from its JSON", () => {
    assert.deepStrictEqual(fromJson(JSON.parse(JSON.stringify(create(a, b)))), create(a, b));
  });

  test("structuredClone keeps its contents, as plain data", () => {
    expect(inspect(structuredClone(create(a, b)), { depth: 9 })).toMatch(/^\{[^]*111[^]*222/);
  });

  test.runIf(isText).each([
    ["lodash's cloneDeep", lodash.cloneDeep],
    ["es-toolkit's cloneDeep", esToolkit.cloneDeep],
    ["Valtio's deepClone", deepClone],
  ])("works after %s", (_, clone) => {
    const original = create(a, b);
    for (const copy of [
      clone(original),
      clone({ original }).original,
      clone(clone(Object.freeze(original))),
    ]) {
      expect(copy).not.toBe(original);
      expect([has(copy, a), has(copy, c), JSON.stringify(copy)]).toEqual([
        true,
        false,
        JSON.stringify(original),
      ]);
      expect(Eq.deep.equals(copy, original)).toBe(true);
      // Valtio makes every property enumerable, which assertions then see.
      if (clone === deepClone) continue;
      expect(Object.keys(ASSERTIONS).filter((name) => !ASSERTIONS[name](copy, original))).toEqual(
        [],
      );
      expect(Eq.share(original, copy, Eq.deep)).toBe(original);
    }
  });

  test.skipIf(isText)("lodash's cloneDeep throws, and says what to do", () => {
    for (const value of [create(a, b), { held: create(a, b) }, Object.freeze(create(a, b))]) {
      expect(() => lodash.cloneDeep(value)).toThrow(": cannot be copied field by field");
    }
  });

  test.skipIf(isText)("es-toolkit's cloneDeep throws, or returns a set or a map itself", () => {
    const instance = create(a, b);
    if (isSetOrMap) expect(esToolkit.cloneDeep(instance)).toBe(instance);
    else expect(() => esToolkit.cloneDeep(instance)).toThrow("cannot be copied");
  });

  test.skipIf(isText)("Valtio's deepClone throws", () => {
    expect(() => deepClone(create(a, b))).toThrow("cannot be copied");
  });

  test.skipIf(name === "Interval")("each iterator continues after an early exit", () => {
    const instance = create(a, b);
    for (const method of [Symbol.iterator, "keys", "values", "entries", "range"]) {
      if (typeof instance[method] !== "function") continue;
      const iterator = instance[method]();
      const [first] = iterator;
      expect([first, ...iterator]).toEqual([...instance[method]()]);
      expect(iterator.return).toBeUndefined();
    }
  });

  test("rules apply to the user's values inside it, and not to its own fields", () => {
    const ownFields = Eq.deepWith(Eq.ignoreFields(...Object.keys(create(a, b)), "side"));
    expect(ownFields.equals(create(a, b), create(a, c))).toBe(false);

    const [noted, withoutNotes] = [
      create({ ...a, note: "x" }, b),
      Eq.deepWith(Eq.ignoreFields("note")),
    ];
    expect(Eq.deep.equals(noted, create(a, b))).toBe(false);
    expect(withoutNotes.equals(noted, create(a, b))).toBe(true);
    expect(withoutNotes.hash(noted)).toBe(withoutNotes.hash(create(a, b)));
  });

  test("no path of a diff shows its own fields", () => {
    const paths = Eq.diff({ w: create(a, b) }, { w: create(a, c) }, Eq.deep).map(
      ({ path }) => path,
    );
    const isList = name === "SortedList" || name === "IntervalIndex";
    expect(paths).toEqual([isList ? ["w", 1, "value"] : ["w"]]);
  });

  test("is compared by its contents with an instance from the CommonJS build", () => {
    const other = samplesOf(commonJs)[name];
    for (const { deep } of [Eq, commonJs.Eq]) {
      expect([b, c].map((row) => deep.equals(create(a, b), other.create(a, row)))).toEqual([
        true,
        false,
      ]);
    }
    expect(Ord.deep.compare(create(a, b), other.create(a, b))).toBe(0);
  });
});

test("a rule on numbers never sees an interval's brackets", () => {
  const anyNumbers = Eq.deepWith(Eq.when((value) => typeof value === "number", Eq.all()));
  const { parse } = I.numberIntervals;
  expect(["[5,9)", "[1,2]"].map((text) => anyNumbers.equals(parse("[1,2)"), parse(text)))).toEqual([
    true,
    false,
  ]);
  expect(Eq.deepWith(Eq.ignoreFields("value")).equals(parse("[1,2)"), parse("[5,9)"))).toBe(false);
});

test("two classes with the same values differ, and a subclass's fields count", () => {
  class Named extends Ord.SortedList {
    constructor(name) {
      super(Ord.number, [1]);
      this.name = name;
    }
  }
  const index = I.IntervalIndex.of(I.numberIntervals, [1], I.numberIntervals.point);
  expect(Eq.deep.equals(new Ord.SortedList(Ord.number, [1]), index)).toBe(false);
  expect(["a", "b"].map((name) => Eq.deep.equals(new Named("a"), new Named(name)))).toEqual([
    true,
    false,
  ]);
  expect(inspect(new Named("a"))).toBe("Named(1) [ 1 ]");
});

test("the order of insertion in a hash collection matters only to Jest and Vitest", () => {
  for (const create of [
    (keys) => new Eq.HashSet(Eq.number, keys),
    (keys) =>
      new Eq.HashMap(
        Eq.number,
        keys.map((key) => [key, 0]),
      ),
  ]) {
    const differing = Object.keys(ASSERTIONS).filter(
      (name) => !ASSERTIONS[name](create([1, 2]), create([2, 1])),
    );
    expect(differing).toEqual(
      Object.keys(ASSERTIONS).filter((name) => /^(Jest|Vitest)/.test(name)),
    );
  }
});

test.each([
  ["HashSet", (set) => set.add(c), (set) => set.delete(a), (set) => set.clear()],
  ["SortedSet", (set) => set.add(c), (set) => set.delete(a), (set) => set.clear()],
  ["HashMap", (map) => map.set(a, "new"), (map) => map.delete(b), (map) => map.clear()],
  [
    "SortedMap",
    (map) => map.set(a, "new"),
    (map) => map.deleteRange({ gte: b }),
    (map) => map.clear(),
  ],
  ["SortedList", (list) => list.add(c), (list) => list.deleteAt(0), (list) => list.clear()],
  ["IntervalIndex", (index) => index.add(c), (index) => index.delete(a)],
])("the JSON of a %s follows each change", (name, ...changes) => {
  const instance = samples[name].create(a, b);
  for (const change of changes) {
    JSON.stringify(instance);
    change(instance);
    expect(Object.values(JSON.parse(JSON.stringify(instance)))).toEqual([[...instance]]);
  }
});

test("collections from two copies work together, and intervals say why they do not", () => {
  const theirs = new commonJs.Ord.SortedSet(Ord.number, [2, 3]);
  expect([...new Ord.SortedSet(Ord.number, [1, 2]).intersection(theirs)]).toEqual([2]);
  expect([...new Eq.HashSet(Eq.number, [1, 2]).union(theirs)]).toEqual([1, 2, 3]);
  expect(() => I.numberIntervals.all.overlaps(commonJs.I.numberIntervals.all)).toThrow(
    "the same copy of @x/interval",
  );
  expect(I.numberIntervals.all.overlaps(commonJs.I.intervals(Ord.number).all)).toBe(true);
});

test("a calendar names the two copies if it gets an interval from the other", () => {
  const [ours, theirs] = [calendar, require("@x/ord-date").calendar].map((create) => create("UTC"));
  expect(() => ours.weekly({}, theirs.period(0, "day"))).toThrow("Two copies of the package");
});

test("a deep copy of an interval set or map can be updated, and has values of its own", () => {
  const { of } = I.numberIntervals;
  const map = I.IntervalMap.of(I.numberIntervals, [[of(0, 5), ["a"]]], {
    merge: (x, y) => [...x, ...y],
  });
  const copy = lodash.cloneDeep({
    map,
    set: I.IntervalSet.of(I.numberIntervals, [of(0, 5)]),
    interval: of(1, 9),
  });
  copy.map.get(1).push("b");
  expect([map.get(1), copy.map.set(copy.interval, ["c"]).get(1)]).toEqual([["a"], ["a", "b", "c"]]);
  expect(String(copy.set.union(copy.interval).complement())).toBe("{(,0),[9,)}");
});

test("sets inside objectContaining and containSubset match whatever their members, as native ones do", () => {
  for (const create of [
    (values) => new Set(values),
    (values) => new Eq.HashSet(Eq.number, values),
  ]) {
    const matches = [
      holds((x, y) => jestExpect(x).toEqual(jestExpect.objectContaining(y))),
      holds((x, y) => chai.expect(x).to.containSubset(y)),
    ].map((match) => match({ set: create([1]) }, { set: create([2]) }));
    expect(matches).toEqual([true, true]);
  }
});
