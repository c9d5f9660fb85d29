import {
  contentOf,
  fieldsOf,
  INSTANCE,
  isCollection,
  isObject,
  itself,
  kindOf,
  membersOf,
  mix,
  showsState,
} from "@x/internal";
import { hashIdentity } from "../identity.js";
import type { Rulebook } from "./rulebook.js";

export type Hash = (value: unknown) => number;

/** Values of up to this many parts are hashed by plain recursion, with nothing remembered. */
const SMALL = 500;

/** So that a cycle is not gone round hundreds of times first, it also stops at this depth. */
const SHALLOW = 20;

/** Abandons that recursion at once, without finishing the wide arrays that it is inside. */
const NOT_SMALL = /* @__PURE__ */ new RangeError();

/** An object that has been explored. It has no hash while it is open, or if it reaches a cycle. */
interface Node {
  readonly value: object;
  /** Kept rather than read again, since a getter may make new ones. */
  readonly parts: unknown[];
  readonly partHashes: number[];
  hash?: number;
  /** Its hash as a whole, once asked for: a cyclic Set asks for those of its members many times. */
  asRoot?: number;
}

/** Makes a hash that remembers the large values it meets, and so is good for one call only. */
export function hasher(rules?: Rulebook): Hash {
  let nodes: Map<unknown, Node> | undefined;
  let budget = 0;
  let depth = 0;

  const see = rules?.toHash ?? itself;

  const quickly: Hash = (value) => {
    value = see(value);
    const node = nodes?.get(value);
    if (--budget < 0 || depth > SHALLOW || (node && node.hash === undefined)) throw NOT_SMALL;
    depth++;
    const hash = node?.hash ?? fold(value, quickly, rules);
    depth--;
    return hash;
  };

  const enter = (value: object): Node => {
    // An array is its own list of parts, and a cycle may stop us long before its end.
    const isList = Array.isArray(value);
    const node: Node = { value, parts: isList ? value : [], partHashes: [] };
    if (!isList) fold(value, (part) => node.parts.push(part), rules);
    (nodes ??= new Map()).set(value, node);
    return node;
  };

  /** Hashes `root` innermost first, without recursion. Stops at the first cycle. */
  const explore = (root: Node): Node => {
    const path = [root];
    for (let top; (top = path.at(-1));) {
      const { value, parts, partHashes } = top;
      const isDone = partHashes.length === parts.length;
      const part = isDone || see(parts[partHashes.length]);
      const node = nodes!.get(part);
      if (isDone) {
        let next = 0;
        path.pop()!.hash = fold(value, () => partHashes[next++]!, rules);
      } else if (!isObject(part)) partHashes.push(hashIdentity(part));
      else if (!node) path.push(enter(part));
      else if (node.hash !== undefined) partHashes.push(node.hash);
      else break;
    }
    return root;
  };

  /**
   * Equal cyclic values may loop at different places, but they unroll alike. So one is hashed as
   * far as it unrolls when a fixed allowance is shared between it and its parts, and so on down.
   */
  const thoroughly = (value: unknown, allowance: number = Infinity): number => {
    value = see(value);
    if (!isObject(value)) return hashIdentity(value);
    const { hash, parts } = nodes?.get(value) ?? explore(enter(value));
    if (hash !== undefined || allowance <= parts.length) return hash ?? 0;
    const share = Math.min(allowance, SMALL) / (parts.length + 1);
    return fold(value, (part) => thoroughly(part, share), rules);
  };

  return (value) => {
    const known = nodes?.get(see(value));
    if (known) return (known.asRoot ??= thoroughly(value));
    budget = SMALL;
    depth = 0;
    try {
      return quickly(value);
    } catch (error) {
      if (error !== NOT_SMALL) throw error;
      return thoroughly(value);
    }
  };
}

export function hashInOrder(parts: ArrayLike<unknown>, hashPart: Hash): number {
  let hash = 1;
  for (let i = 0; i < parts.length; i++) hash = mix(hash, hashPart(parts[i]));
  return hash;
}

/** Hashes one level of a value, given a hash for its parts. Unordered parts are summed. */
function fold(value: unknown, hashPart: Hash, rules?: Rulebook): number {
  if (!isObject(value)) return hashIdentity(value);
  const kind = kindOf(value);
  if (kind === "Array") return hashInOrder(value as object as unknown[], hashPart);

  let sum = kind.length;
  const all = fieldsOf(value, kind);
  if (all) {
    const fields = rules?.counted(all) ?? all;
    if (kind === INSTANCE && !showsState(value, fields)) return hashIdentity(value);
    for (const key of Object.keys(fields)) {
      sum = (sum + mix(hashIdentity(rules?.nameOf(key) ?? key), hashPart(fields[key]))) | 0;
    }
  } else if (isCollection(kind)) {
    for (const member of membersOf(value, kind)) sum = (sum + hashInOrder(member, hashPart)) | 0;
  } else sum += hashInOrder(contentOf(value, kind), hashIdentity);
  return mix(2, sum);
}
