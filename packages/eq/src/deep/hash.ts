// Hashes a whole value: a small one by recursion, a large one innermost first, and one with a
// cycle as far as it unrolls. The first two ways give the same number.
import { isObject } from "@x/internal";
import { hashIdentity } from "../identity.js";
import { hashLevel, type Hash } from "./hash-level.js";
import type { Rulebook } from "./rulebook.js";

/** Values of up to this many parts are hashed by plain recursion, with nothing remembered. */
const MAX_SMALL_PARTS = 500;

/** So that a cycle is not gone round hundreds of times first, it also stops at this depth. */
const MAX_SMALL_DEPTH = 20;

/** Abandons that recursion at once, without finishing the wide arrays that it is inside. */
const NOT_SMALL = /* @__PURE__ */ new RangeError();

/** An object within a large value. */
interface Node {
  readonly value: object;
  /** Kept rather than read again, since a getter may make new ones. */
  readonly parts: readonly unknown[];
  readonly partHashes: number[];
  /** There is none while its parts are being hashed, or if one of them reaches a cycle. */
  hash?: number;
  /** Its hash as a whole, once asked for: a cyclic Set asks for those of its members many times. */
  hashAsRoot?: number;
}

interface Hashing {
  readonly rules: Rulebook | undefined;
  /** Left unmade while every value is small. */
  nodes: Map<unknown, Node> | undefined;
}

/** Makes a hash that remembers the large values it meets, and so is good for one call only. */
export function hasher(rules: Rulebook | undefined): Hash {
  const state: Hashing = { rules, nodes: undefined };
  return (value) => {
    const known = state.nodes?.get(underRules(state, value));
    if (known) return (known.hashAsRoot ??= hashLarge(state, value, Infinity));
    return hashSmall(state, value) ?? hashLarge(state, value, Infinity);
  };
}

function underRules({ rules }: Hashing, value: unknown): unknown {
  return rules ? rules.toHash(value) : value;
}

/** Gives `undefined` if the value turns out not to be small. */
function hashSmall(state: Hashing, whole: unknown): number | undefined {
  let parts = 0;
  let depth = 0;
  const hashPart: Hash = (part) => {
    const value = underRules(state, part);
    const node = state.nodes?.get(value);
    const reachesCycle = node !== undefined && node.hash === undefined;
    parts++;
    if (parts > MAX_SMALL_PARTS || depth > MAX_SMALL_DEPTH || reachesCycle) throw NOT_SMALL;
    depth++;
    const hash = node?.hash ?? hashLevel(value, hashPart, state.rules);
    depth--;
    return hash;
  };
  try {
    return hashPart(whole);
  } catch (error) {
    if (error === NOT_SMALL) return undefined;
    throw error;
  }
}

/**
 * Equal cyclic values may loop at different places, but they unroll alike. So one is hashed as far
 * as it unrolls when a fixed allowance is shared between it and its parts, and so on down.
 */
function hashLarge(state: Hashing, whole: unknown, allowance: number): number {
  const value = underRules(state, whole);
  if (!isObject(value)) return hashIdentity(value);
  const { hash, parts } = state.nodes?.get(value) ?? hashInnermostFirst(state, value);
  if (hash !== undefined) return hash;
  if (allowance <= parts.length) return 0;
  const share = Math.min(allowance, MAX_SMALL_PARTS) / (parts.length + 1);
  return hashLevel(value, (part) => hashLarge(state, part, share), state.rules);
}

/** Gives each object in `value` a node with its hash, without recursion. Stops at the first cycle. */
function hashInnermostFirst(state: Hashing, value: object): Node {
  const root = addNode(state, value);
  const open = [root];
  for (let node = open.at(-1); node; node = open.at(-1)) {
    const { parts, partHashes } = node;
    if (partHashes.length === parts.length) {
      let next = 0;
      node.hash = hashLevel(node.value, () => partHashes[next++]!, state.rules);
      open.pop();
      continue;
    }
    const part = underRules(state, parts[partHashes.length]);
    const inner = state.nodes!.get(part);
    if (!isObject(part)) partHashes.push(hashIdentity(part));
    else if (!inner) open.push(addNode(state, part));
    else if (inner.hash !== undefined) partHashes.push(inner.hash);
    else break;
  }
  return root;
}

function addNode(state: Hashing, value: object): Node {
  const node: Node = { value, parts: partsOf(state, value), partHashes: [] };
  state.nodes ??= new Map();
  state.nodes.set(value, node);
  return node;
}

/** The parts, in the order in which `hashLevel` asks for them. */
function partsOf({ rules }: Hashing, value: object): readonly unknown[] {
  // An array is not copied, since a cycle may stop us long before its end.
  if (Array.isArray(value)) return value;
  const parts: unknown[] = [];
  hashLevel(value, (part) => parts.push(part), rules);
  return parts;
}
