// The sets and maps against the runtime's own, where it has the newer methods.
import * as Eq from "@x/eq";
import * as Ord from "@x/ord";
import { check, same } from "./check.js";

const METHODS = [
  "union",
  "intersection",
  "difference",
  "symmetricDifference",
  "isSubsetOf",
  "isSupersetOf",
  "isDisjointFrom",
];
const LISTS = [[], [2], [3, 1], [1, 2, 3], [4, 3, 2, 1], [6, 5]];

const OPERANDS = [
  ...LISTS.flatMap((values) => [
    new Set(values),
    new Map(values.map((value) => [value, 0])),
    new Eq.HashSet(Eq.number, values),
    new Ord.SortedSet(Ord.number, values),
    {
      size: `${values.length}`,
      has: (value) => +values.includes(value),
      keys: () => values.values(),
    },
  ]),
  // These are invalid.
  [1],
  null,
  { size: -1, has() {}, keys() {} },
  { size: 1, has() {} },
];

function outcomeOf(set, method, operand) {
  try {
    const result = set[method](operand);
    return typeof result === "boolean" ? result : [...result];
  } catch (error) {
    return error.name;
  }
}

const sorted = (outcome) => (Array.isArray(outcome) ? outcome.sort((a, b) => a - b) : outcome);

for (const method of METHODS.filter((name) => name in Set.prototype)) {
  check(`${method} agrees with the native method`, () => {
    for (const values of LISTS) {
      for (const operand of OPERANDS) {
        const native = outcomeOf(new Set(values), method, operand);
        same(outcomeOf(new Eq.HashSet(Eq.number, values), method, operand), native);
        same(outcomeOf(new Ord.SortedSet(Ord.number, values), method, operand), sorted(native));
      }
    }
  });
}

for (const [Own, Native] of [
  [Eq.HashSet, Set],
  [Ord.SortedSet, Set],
  [Eq.HashMap, Map],
  [Ord.SortedMap, Map],
]) {
  check(`${Own.name} has every member of ${Native.name}, and the iterator helpers`, () => {
    const own = new Own(Ord.number);
    same(
      Reflect.ownKeys(Native.prototype)
        .filter((key) => !(key in own))
        .map(String),
      [],
    );
    for (const iterator of [own.keys(), own.values(), own.entries(), own[Symbol.iterator]()]) {
      same(typeof iterator.take, typeof new Native().keys().take);
    }
  });
}
