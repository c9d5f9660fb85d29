import { isObject, isRecord } from "@x/internal";
import type { Eq } from "../eq.js";
import { isSame } from "../identity.js";
import { pairUp } from "../pair-up.js";
import type { Shape } from "../shape.js";
import { Parts, type Part, type Verdict } from "./part.js";

/** Looks one level into a structure. For values that do not fit it, the equality has the word. */
export function partsOfStructure(part: Part, shape: Shape): Verdict | undefined {
  const { left: a, right: b } = part;
  const parts = new Parts(part, false);
  switch (shape.kind) {
    case "choice": {
      const eq = shape.choose(a as never, b as never);
      return eq && [{ ...part, eq }];
    }
    case "array":
      return Array.isArray(a) && Array.isArray(b) ? parts.addElements(a, b, shape.eq) : undefined;
    case "record":
      return isRecord(a) && isRecord(b) ? parts.addFields(a, b, shape.eq) : undefined;
    case "parts":
      if (!isObject(a) || !isObject(b)) return undefined;
      for (const [name, eq] of shape.parts) {
        if (typeof name === "number" && !(Array.isArray(a) && Array.isArray(b))) return undefined;
        parts.add("changed", name, a[name], b[name], eq);
      }
      return parts.list;
    case "map": {
      if (part.eq.equals(a as never, b as never)) return true;
      const [left, right] = [a, b].map((map) => new Map(map as Map<unknown, unknown>));
      // A path can name a key only if the very same one finds the entry in both.
      const { both } = pairUp(left!.keys(), right!.keys(), shape.keyEq as Eq<unknown>);
      return both.every(([x, y]) => isSame(x, y)) && parts.addEntries(left!, right!, shape.eq);
    }
    default:
      return undefined;
  }
}
