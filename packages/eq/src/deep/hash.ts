// The hash of `deep`. A small value is hashed by recursion, a large one by an iterative post-order
// traversal, and a cyclic one by unrolling it to a limit. The first two produce the same number.
import { isObject } from "@x/internal/values";
import { hashIdentity } from "../hashing/identity.js";
import { hashLevel, type Hash } from "./hash-level.js";
import type { RuleSet } from "../shape.js";
import { childrenOf } from "./visible-fields.js";

/** Values with up to this many nodes are hashed by plain recursion, with no memoisation. */
const MAX_SMALL_NODES = 500;

/** The recursion also stops at this depth, so that it does not follow a cycle hundreds of times. */
const MAX_SMALL_DEPTH = 20;

/** Thrown to abandon the recursion at once, without finishing the enclosing arrays. */
const NOT_SMALL = /* @__PURE__ */ new RangeError();

/** An object within a large value. */
interface Node {
  readonly value: object;
  /** Stored rather than read again, because a getter may return new objects. */
  readonly children: readonly unknown[];
  readonly childHashes: number[];
  /** Absent while the children are being hashed, or if one of them reaches a cycle. */
  hash?: number;
  /**
   * The hash when this node is the root. It is cached because a cyclic Set asks for it many times.
   */
  hashAsRoot?: number;
}

interface HashState {
  readonly rules: RuleSet | undefined;
  /** Created when the first large value is found. */
  nodes: Map<unknown, Node> | undefined;
}

/** Creates a hash function that memoises large values, and so is valid for one comparison only. */
export function createHasher(rules: RuleSet | undefined): Hash {
  const state: HashState = { rules, nodes: undefined };
  return (value) => {
    const known = state.nodes?.get(applyRules(state, value));
    if (known) return (known.hashAsRoot ??= hashLarge(state, value, Infinity));
    return hashSmall(state, value) ?? hashLarge(state, value, Infinity);
  };
}

function applyRules({ rules }: HashState, value: unknown): unknown {
  return rules ? rules.toHash(value) : value;
}

/** Returns `undefined` if the value is not small. */
function hashSmall(state: HashState, input: unknown): number | undefined {
  let count = 0;
  let depth = 0;
  const hashChild: Hash = (child) => {
    const value = applyRules(state, child);
    const node = state.nodes?.get(value);
    const reachesCycle = node !== undefined && node.hash === undefined;
    count++;
    if (count > MAX_SMALL_NODES || depth > MAX_SMALL_DEPTH || reachesCycle) throw NOT_SMALL;
    depth++;
    const hash = node?.hash ?? hashLevel(value, hashChild, state.rules);
    depth--;
    return hash;
  };
  try {
    return hashChild(input);
  } catch (error) {
    if (error === NOT_SMALL) return undefined;
    throw error;
  }
}

/**
 * Equal cyclic values may close their cycles at different nodes, but they unroll to the same
 * infinite tree. So this hashes the top of that tree, dividing a fixed budget between each node and
 * its children.
 */
function hashLarge(state: HashState, input: unknown, budget: number): number {
  const value = applyRules(state, input);
  if (!isObject(value)) return hashIdentity(value);
  const { hash, children } = state.nodes?.get(value) ?? hashPostOrder(state, value);
  if (hash !== undefined) return hash;
  if (budget <= children.length) return 0;
  const share = Math.min(budget, MAX_SMALL_NODES) / (children.length + 1);
  return hashLevel(value, (child) => hashLarge(state, child, share), state.rules);
}

/** Hashes each object in `value` in post-order, without recursion. Stops at the first cycle. */
function hashPostOrder(state: HashState, value: object): Node {
  const root = addNode(state, value);
  const stack = [root];
  for (let node = stack.at(-1); node; node = stack.at(-1)) {
    const { children, childHashes } = node;
    if (childHashes.length === children.length) {
      let next = 0;
      node.hash = hashLevel(node.value, () => childHashes[next++]!, state.rules);
      stack.pop();
      continue;
    }
    const child = applyRules(state, children[childHashes.length]);
    const inner = state.nodes!.get(child);
    if (!isObject(child)) childHashes.push(hashIdentity(child));
    else if (!inner) stack.push(addNode(state, child));
    else if (inner.hash !== undefined) childHashes.push(inner.hash);
    else break;
  }
  return root;
}

function addNode(state: HashState, value: object): Node {
  const node: Node = { value, children: childrenOf(value, state.rules), childHashes: [] };
  state.nodes ??= new Map();
  state.nodes.set(value, node);
  return node;
}
