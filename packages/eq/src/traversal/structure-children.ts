// Pairs up the contents of two values under a structural combinator.

import type { Eq } from "../eq.js";
import { HashTable } from "../hashing/hash-table.js";
import { sameValueZero } from "../hashing/identity.js";
import { contentsReader, type Contents } from "./contents.js";
import { Children, type Expansion, type Node } from "./node.js";
import type { Scope } from "./scope.js";

export function expandStructure(node: Node, { eq, shape }: Scope): Expansion {
  const { left, right } = node;
  const read = contentsReader(shape);
  const a = read(left);
  const b = read(right);
  if (!a || !b || (shape?.kind === "map" && !areKeysPaths(a, b, shape.keyEq))) {
    return eq.equals(left as never, right as never);
  }
  const children = new Children(
    node,
    a.entries ? "map" : Array.isArray(right) ? "array" : "object",
  );
  for (const [name, inner] of a.named ?? []) {
    children.add(
      "changed",
      name,
      Reflect.get(left as object, name),
      Reflect.get(right as object, name),
      inner,
    );
  }
  if (a.elements) children.addElements(a.elements, b.elements!, a.eq!);
  if (a.fields) children.addFields(a.fields, b.fields!, a.eq!, a.nameOf);
  if (a.entries) children.addEntries(a.entries, b.entries!, a.eq!);
  return children;
}

/** A Map's key can be a path step only if no other key of either Map equals it. */
function areKeysPaths(a: Contents, b: Contents, keyEq: Eq<never>): boolean {
  const table = new HashTable<unknown, undefined>("map", keyEq as Eq<unknown>);
  const keys = [...a.entries!.keys(), ...b.entries!.keys()];
  return keys.every((key) => sameValueZero(table.findOrInsert(key, undefined).key, key));
}
