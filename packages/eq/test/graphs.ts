// Generates object graphs with every kind of value that `share` and `diff` treat differently.

import fc from "fast-check";

export class Box {
  constructor(public held?: unknown) {}
}

const KINDS = ["object", "object", "bare", "array", "rows", "map", "set", "box"] as const;
const NAMES = ["a", "__proto__", "b"];

type Child = { readonly node: number } | { readonly leaf: number };

interface NodeSpec {
  readonly kind: (typeof KINDS)[number];
  readonly id: number;
  readonly children: readonly Child[];
}

const LEAVES = [
  () => 0,
  () => "a",
  () => NaN,
  () => undefined,
  () => new Date(0),
  () => new Date(1),
];

/** In an array, this leaf is a hole. */
const HOLE = 3;

const child: fc.Arbitrary<Child> = fc.oneof(
  { weight: 2, arbitrary: fc.record({ node: fc.nat(7) }) },
  fc.record({ leaf: fc.nat(LEAVES.length - 1) }),
);
const nodeSpec: fc.Arbitrary<NodeSpec> = fc.record({
  kind: fc.constantFrom(...KINDS),
  id: fc.nat(5),
  children: fc.array(child, { maxLength: 3 }),
});

function emptyNode({ kind, id }: NodeSpec): object {
  if (kind === "object") return { id };
  if (kind === "bare") return Object.create(null) as object;
  if (kind === "array" || kind === "rows") return [];
  return kind === "map" ? new Map() : kind === "set" ? new Set() : new Box();
}

/** Without `hasCycles`, a node refers only to later ones. Several nodes may refer to the same one. */
function build(specs: readonly NodeSpec[], hasCycles: boolean): unknown {
  const nodes = specs.map(emptyNode);
  specs.forEach(({ kind, id, children }, at) => {
    const node = nodes[at]!;
    children.forEach((each, i) => {
      const isLeaf = "leaf" in each;
      const target = isLeaf ? 0 : hasCycles ? each.node % nodes.length : at + 1 + (each.node % 3);
      const value = isLeaf ? LEAVES[each.leaf]!() : nodes[target];
      if (node instanceof Map) node.set(i, value);
      else if (node instanceof Set) node.add(value);
      else if (!Array.isArray(node)) {
        Object.defineProperty(node, NAMES[i]!, {
          value,
          enumerable: true,
          writable: true,
          configurable: true,
        });
      } else if (kind === "rows") node.push({ id: (id * (i + 1) + i) % 4, value });
      else if (isLeaf && each.leaf === HOLE) node.length++;
      else node.push(value);
    });
  });
  return nodes[0];
}

/** Two graphs that are built separately, and differ in a few nodes or in none. */
export function similarGraphs(hasCycles: boolean): fc.Arbitrary<() => [unknown, unknown]> {
  const edits = fc.array(fc.tuple(fc.nat(7), nodeSpec, fc.boolean()), { maxLength: 2 });
  return fc
    .tuple(fc.array(nodeSpec, { minLength: 3, maxLength: 8 }), edits)
    .map(([specs, changes]) => {
      const edited = [...specs];
      for (const [index, spec, changesOnlyId] of changes) {
        const at = index % specs.length;
        edited[at] = changesOnlyId
          ? { ...specs[at]!, id: spec.id }
          : { ...spec, kind: specs[at]!.kind };
      }
      return () => [build(specs, hasCycles), build(edited, hasCycles)];
    });
}

/** The `[name, value]` entries of a generated node. */
export function entriesOf(node: unknown): [unknown, unknown][] {
  if (node instanceof Map || node instanceof Set) return [...node.entries()];
  return typeof node === "object" && node !== null ? Object.entries(node) : [];
}

/** Every object that can be reached from the children of `root`. */
export function descendantsOf(root: unknown): Set<object> {
  const found = new Set<object>();
  const visit = (node: unknown): void => {
    for (const [, value] of entriesOf(node)) {
      if (typeof value === "object" && value !== null && !found.has(value))
        visit((found.add(value), value));
    }
  };
  visit(root);
  return found;
}
