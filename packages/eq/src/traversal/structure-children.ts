// The parts of two values under `struct`, `tuple`, `array`, `record` or `map`.

import { isObject, isRecord } from "@x/internal/values";
import type { Eq } from "../eq.js";
import { sameValueZero } from "../identity.js";
import { pairUp } from "../pair-up.js";
import type { NamedEqs, Shape } from "../shape.js";
import { PartList, plainMap, type Expansion, type Part } from "./part.js";

/** Expands a part, or returns `undefined` if its values are compared as a whole. */
export function structurePartsOf(part: Part, eq: Eq<never>, shape: Shape): Expansion | undefined {
  const { left: a, right: b } = part;
  switch (shape.kind) {
    case "array":
      if (!Array.isArray(a) || !Array.isArray(b)) return undefined;
      return new PartList(part, "array").addElements(a, b, shape.eq);
    case "record":
      if (!isRecord(a) || !isRecord(b)) return undefined;
      return new PartList(part, "object").addFields(a, b, shape.eq);
    case "parts":
      return namedPartsOf(part, shape.parts);
    case "rest": {
      const { restOf, nameOf } = shape.createReader();
      const list = namedPartsOf(part, shape.parts);
      return list?.addFields(restOf(a), restOf(b), shape.eq, nameOf);
    }
    case "map": {
      // This also throws for a value that is not a Map.
      if (eq.equals(a as never, b as never)) return true;
      const [left, right] = [plainMap(a), plainMap(b)];
      // A key can be a path step only if the identical key finds the entry in both Maps.
      const { both } = pairUp(left.keys(), right.keys(), shape.keyEq as Eq<unknown>);
      const areKeysSame = both.every(([x, y]) => sameValueZero(x, y));
      return areKeysSame && new PartList(part, "map").addEntries(left, right, shape.eq);
    }
    default:
      return undefined;
  }
}

function namedPartsOf(part: Part, eqs: NamedEqs): PartList | undefined {
  const { left: a, right: b } = part;
  const isTuple = eqs.some(([name]) => typeof name === "number");
  if (!isObject(a) || !isObject(b)) return undefined;
  if (isTuple && !(Array.isArray(a) && Array.isArray(b))) return undefined;
  const list = new PartList(part, isTuple ? "array" : "object");
  for (const [name, eq] of eqs) {
    list.add("changed", name, Reflect.get(a, name), Reflect.get(b, name), eq);
  }
  return list;
}
