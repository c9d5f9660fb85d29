// Expands one level of a diff under `struct`, `tuple`, `array`, `record`, `map` or a union.

import { isObject, isRecord } from "@x/internal/values";
import type { Eq } from "../eq.js";
import { sameValueZero } from "../identity.js";
import { pairUp } from "../pair-up.js";
import type { Shape } from "../shape.js";
import { ChildList, plainMap, type DiffNode } from "./diff-node.js";

type Structure = Exclude<Shape, { kind: "deep" }>;

/** Returns the children of a node, or `undefined` if the values do not have this shape. */
export function childrenOfStructure(node: DiffNode, shape: Structure): DiffNode[] | undefined {
  const { left: a, right: b } = node;
  const children = new ChildList(node, { skipsIdentical: false });
  const areArrays = Array.isArray(a) && Array.isArray(b);
  switch (shape.kind) {
    case "choice": {
      const eq = shape.choose(a as never, b as never);
      return eq && [{ ...node, eq }];
    }
    case "array":
      return areArrays ? children.addElements(a, b, shape.eq) : undefined;
    case "record":
      return isRecord(a) && isRecord(b) ? children.addFields(a, b, shape.eq) : undefined;
    case "parts": {
      const isTuple = shape.parts.some(([name]) => typeof name === "number");
      if (!isObject(a) || !isObject(b) || (isTuple && !areArrays)) return undefined;
      for (const [name, eq] of shape.parts) children.add("changed", name, a[name], b[name], eq);
      return children.list;
    }
    case "map": {
      // This also throws for a value that is not a Map.
      if (node.eq.equals(a as never, b as never)) return [];
      const [left, right] = [plainMap(a), plainMap(b)];
      // A key can be a path step only if the identical key finds the entry in both Maps.
      const { both } = pairUp(left.keys(), right.keys(), shape.keyEq as Eq<unknown>);
      const areKeysSame = both.every(([x, y]) => sameValueZero(x, y));
      return areKeysSame ? children.addEntries(left, right, shape.eq) : undefined;
    }
  }
}
