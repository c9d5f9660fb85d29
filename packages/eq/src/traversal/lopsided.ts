// One wide object that is paired with many narrow ones would be read in full for each. After a few such
// pairs, the sizes alone show that the rest differ.

import { isObject, isRecord } from "@x/internal/values";
import type { Expansion, Node } from "./node.js";
import type { Scope } from "./scope.js";

export type Expand = (node: Node, scope: Scope) => Expansion;

const MIN_WIDTH = 100;
const MAX_EXPANSIONS = 16;

function sizeOf(value: unknown): unknown {
  if (isRecord(value)) return Object.keys(value).length;
  return isObject(value) ? (value.length ?? value.size) : undefined;
}

/** A rule or a struct may ignore the extra fields. */
function comparesSizes({ shape, rules }: Scope): boolean {
  return !rules && ["deep", "array", "record", "map"].includes(shape?.kind ?? "");
}

export function skippingLopsided(expand: Expand): Expand {
  const wide = new Map<unknown, { size: number; expansions: number }>();
  const isLopsided = (value: unknown, other: unknown): boolean => {
    const known = wide.get(value);
    if (!known || known.expansions < MAX_EXPANSIONS) return false;
    return 2 * Number(wide.get(other)?.size ?? sizeOf(other)) < known.size;
  };
  return (node, scope) => {
    const { left, right } = node;
    if (
      wide.size > 0 &&
      (isLopsided(left, right) || isLopsided(right, left)) &&
      comparesSizes(scope)
    ) {
      return false;
    }
    const expansion = expand(node, scope);
    if (typeof expansion === "boolean" || expansion.width < MIN_WIDTH) return expansion;
    for (const value of [left, right]) {
      const known = wide.get(value) ?? { size: Number(sizeOf(value)), expansions: 0 };
      wide.set(value, { ...known, expansions: known.expansions + 1 });
    }
    return expansion;
  };
}
