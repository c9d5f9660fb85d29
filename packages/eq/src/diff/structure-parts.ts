import { isObject, isRecord } from "@x/internal";
import type { Eq } from "../eq.js";
import { isSame } from "../identity.js";
import { pairUp } from "../pair-up.js";
import type { Shape } from "../shape.js";
import { Parts, plainMap, type Part } from "./part.js";

type Structure = Exclude<Shape, { kind: "deep" }>;

/** The parts one level into a structure, or `undefined` if the values do not fit it. */
export function partsOfStructure(part: Part, shape: Structure): Part[] | undefined {
  const { left: a, right: b } = part;
  const parts = new Parts(part, { skipsIdentical: false });
  const areArrays = Array.isArray(a) && Array.isArray(b);
  switch (shape.kind) {
    case "choice": {
      const eq = shape.choose(a as never, b as never);
      return eq && [{ ...part, eq }];
    }
    case "array":
      return areArrays ? parts.addElements(a, b, shape.eq) : undefined;
    case "record":
      return isRecord(a) && isRecord(b) ? parts.addFields(a, b, shape.eq) : undefined;
    case "parts": {
      const isTuple = shape.parts.some(([name]) => typeof name === "number");
      if (!isObject(a) || !isObject(b) || (isTuple && !areArrays)) return undefined;
      for (const [name, eq] of shape.parts) parts.add("changed", name, a[name], b[name], eq);
      return parts.list;
    }
    case "map": {
      // This also refuses what is no Map.
      if (part.eq.equals(a as never, b as never)) return [];
      const [left, right] = [plainMap(a), plainMap(b)];
      // A path can name a key only if the very same one finds the entry in both.
      const { both } = pairUp(left.keys(), right.keys(), shape.keyEq as Eq<unknown>);
      const areKeysSame = both.every(([x, y]) => isSame(x, y));
      return areKeysSame ? parts.addEntries(left, right, shape.eq) : undefined;
    }
  }
}
