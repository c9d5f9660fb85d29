import { createHash, createSecretKey, webcrypto } from "node:crypto";
import { EventEmitter } from "node:events";
import { BlockList } from "node:net";
import { isDeepStrictEqual } from "node:util";
import * as E from "@x/eq";
import * as O from "@x/ord";
import { ObjectId } from "bson";
import { Decimal } from "decimal.js";
import * as Immutable from "immutable";
import { JSDOM } from "jsdom";
import { DateTime } from "luxon";
import { makeAutoObservable, observable } from "mobx";
import { describe, expect, test } from "vitest";
import { assertEqual } from "../index.js";

const { window } = new JSDOM();
const tagged = (value) => Object.assign(value, { path: "a.png" });

function expectUnequal(a, b) {
  expect([E.deep.equals(a, b), E.deep.equals(b, a), E.deep.equals(a, a)]).toEqual([
    false,
    false,
    true,
  ]);
  expect(O.partial(O.deep).partialCompare(a, b)).not.toBe(0);
  expect(E.uniq([a, b], E.deep)).toHaveLength(2);
}

function expectEqual(a, b) {
  assertEqual(a, b, E.deep);
  assertEqual(a, b, O.deep);
}

describe("an object with hidden state is not compared by an added field", () => {
  class Upload extends File {}
  test.each([
    ["File", (text) => new File([text], "a.png")],
    ["a subclass of File", (text) => new Upload([text], "a.png")],
    ["jsdom's File", (text) => new window.File([text], "a.png")],
    ["jsdom's text node", (text) => window.document.createTextNode(text)],
    ["jsdom's element", (text) => window.document.createElement(text)],
    ["jsdom's dataset", (text) => window.document.createElement(text).dataset],
    ["Request", (text) => new Request(`https://${text}.test`)],
    ["Promise", (text) => Promise.resolve(text)],
    [
      "a generator",
      (text) =>
        (function* () {
          yield text;
        })(),
    ],
    ["an iterator", (text) => [text].values()],
    ["Intl.Collator", (text) => new Intl.Collator(text)],
    ["a KeyObject", (text) => createSecretKey(text)],
    ["a Hash", (text) => createHash("sha1").update(text)],
    ["a BlockList", () => new BlockList()],
    [
      "a CryptoKey",
      () => webcrypto.subtle.generateKey({ name: "AES-GCM", length: 128 }, true, ["encrypt"]),
    ],
    ["a DOMException", (text) => new DOMException("no", text)],
  ])("%s", async (name, make) => {
    const made = ["de", "fr"].map(make);
    const [a, b] = name === "a CryptoKey" ? await Promise.all(made) : made;
    expectUnequal(tagged(a), tagged(b));
  });
});

describe("users' classes and Decimals are compared by their fields", () => {
  const classWith = (describeTag) => {
    class Money {
      amount = 1;
    }
    Object.defineProperty(Money.prototype, Symbol.toStringTag, describeTag);
    return Money;
  };
  test.each([
    [
      "a Decimal",
      class extends Decimal {
        constructor() {
          super(1.5);
        }
      },
    ],
    ["a tag from a getter", classWith({ get: () => "Money" })],
    ["a read-only tag", classWith({ value: "Money", configurable: true })],
    [
      "an emitter",
      class extends EventEmitter {
        n = 1;
      },
    ],
    [
      "an event target",
      class extends EventTarget {
        n = 1;
      },
    ],
    [
      "a namesake of the runtime's",
      class File {
        n = 1;
      },
    ],
    [
      "a MobX store",
      class {
        n = 1;
        constructor() {
          makeAutoObservable(this);
        }
      },
    ],
  ])("%s", (_, Type) => expectEqual(new Type(), new Type()));
});

test("Errors of two classes differ, though neither sets a name", () => {
  class NotFound extends Error {}
  class Forbidden extends Error {}
  const namesake = () => class Failure extends Error {};
  expectUnequal(new NotFound("no"), new Forbidden("no"));
  expectUnequal(new NotFound("no"), new Error("no"));
  expectUnequal(new (namesake())("no"), new (namesake())("no"));
  expectEqual(new NotFound("no"), new NotFound("no"));
  expect(O.deep.compare(new Forbidden("no"), new NotFound("no"))).toBe(-1);
  expect(O.deep.compare(new Forbidden("z"), new NotFound("a"))).toBe(1);
});

test.each([
  ["MobX Maps", (n) => observable.map({ a: [n], b: 2 })],
  ["MobX Sets", (n) => observable.set([n, "x"])],
  ["MobX objects", (n) => observable({ list: [n] })],
  ["HashSets", (n) => new E.HashSet(E.deep, [[n], "x"])],
  ["HashMaps", (n) => new E.HashMap(E.number, [[n, [1]]])],
])("%s are compared by their members", (_, make) => {
  expectEqual(make(1), make(1));
  expectUnequal(make(1), make(2));
  expect(O.deep.compare(make(1), make(2))).toBe(-1);
});

test("a HashSet's own equality is ignored under deep", () => {
  const caseless = E.contramap(E.string, (text) => text.toLowerCase());
  expectUnequal(new E.HashSet(caseless, ["a"]), new E.HashSet(caseless, ["A"]));
  expectUnequal(new Set([1]), new E.HashSet(caseless, ["A"]));
});

test.each([
  ["ownEquals", E.ownEquals],
  ["a view", E.view(DateTime.isDateTime, (date) => date.toISO())],
])("a Luxon date stays equal to its twin once it has been used, under %s", (_, rule) => {
  const eq = E.deepWith(rule);
  const [used, twin, other] = [1, 1, 2].map((day) => DateTime.utc(2025, 1, day));
  const set = new E.HashSet(eq, [used]);
  expect(used.weekday).toBe(3);
  assertEqual([used], [twin], eq);
  expect([set.has(used), set.has(twin), set.has(other)]).toEqual([true, true, false]);
});

test("ownEquals is reflexive, keeps classes apart, and hashes by hashCode", () => {
  const eq = E.deepWith(E.ownEquals);
  for (const odd of [DateTime.invalid("no"), new Decimal(NaN)]) assertEqual([odd], [odd], eq);
  assertEqual(Immutable.Map({ a: 1, b: 2 }), Immutable.Map({ b: 2, a: 1 }), eq);
  const id = new ObjectId();
  assertEqual(id, new ObjectId(id.toHexString()), eq);
  expect(eq.equals(id, id.toHexString())).toBe(false);
  expect(eq.equals({ equals: () => true, n: 1 }, { equals: () => true, n: 2 })).toBe(false);
  expect(eq.hash(Immutable.List([1]))).not.toBe(eq.hash(Immutable.List([2])));
});

test("uniq is linear when only some fields have a hash", () => {
  let comparisons = 0;
  const { compare } = new Intl.Collator("en");
  const name = O.fromCompare((a, b) => (comparisons++, compare(a, b)));
  const rows = Array.from({ length: 2000 }, (_, id) => ({ name: "x", id: id >> 1 }));
  for (const struct of [O.struct, E.struct]) {
    expect(E.uniq(rows, struct({ name, id: O.number }))).toHaveLength(1000);
  }
  expect(comparisons).toBeLessThan(4000);
});

describe("the documented differences from Node's isDeepStrictEqual", () => {
  /** Later versions of Node have changed some of these, so only the documented one is tested. */
  function expectVerdict(a, b, isEqual) {
    expect(E.deep.equals(a, b)).toBe(isEqual);
    if (process.version.startsWith("v20.")) expect(isDeepStrictEqual(a, b)).toBe(!isEqual);
  }

  const extras = [
    [],
    new Date(0),
    /a/,
    new URL("a:b"),
    new URLSearchParams(),
    Object(1),
    new Uint8Array(1),
  ];
  const twin = (value) =>
    value instanceof URL || value instanceof URLSearchParams
      ? new value.constructor(value)
      : structuredClone(value);
  test.each([
    [0, -0],
    [new Date(NaN), new Date(NaN)],
    [Array(1), [undefined]],
    [{}, Object.create(null)],
    [Buffer.from([1]), new Uint8Array([1])],
    [{ [Symbol()]: 1 }, {}],
    [Object.assign(/a/g, { lastIndex: 1 }), /a/g],
    ...extras.map((value) => [tagged(twin(value)), value]),
    [
      (function () {
        return arguments; // eslint-disable-line prefer-rest-params
      })(1),
      { 0: 1 },
    ],
  ])("equal only here (%#)", (a, b) => {
    expectVerdict(a, b, true);
  });

  test.each([
    [new URLSearchParams("a=1"), new URLSearchParams("a=2")],
    [new WeakMap(), new WeakMap()],
    [new Request("https://a.test"), new Request("https://a.test")],
  ])("equal only in Node (%#)", (a, b) => {
    expectVerdict(a, b, false);
  });
});
