import {
  contentOf,
  fieldsOf,
  hashString,
  INSTANCE,
  isCollection,
  isObject,
  kindOf,
  membersOf,
  mix,
} from "@x/internal";
import { hashIdentity } from "../identity.js";
import type { Rulebook } from "./rules.js";

export type Hash = (value: unknown) => number;

/** Values of up to this many parts are hashed by plain recursion, with nothing remembered. */
const SMALL = 500;

/** How many levels of a value that reaches a cycle count towards its hash. */
const UNROLLED = 12;

/** Makes a hash that remembers the large values it meets, and so is good for one call only. */
export function hasher(rules?: Rulebook): Hash {
  /** The hash of each explored object: NaN if it reaches a cycle, `undefined` until it is known. */
  let known: Map<unknown, number | undefined> | undefined;
  const unrolled: Map<unknown, number>[] = [];
  let budget = 0;

  const quickly: Hash = (value) => {
    const hash = known?.get(value);
    if (hash !== hash) budget = 0;
    return --budget < 0 ? 0 : (hash ?? fold(value, quickly, rules));
  };

  /** Hashes everything below `root`, innermost first, without recursion. */
  const explore = (root: object): void => {
    const stack: [value: object, parts?: unknown[]][] = [[root]];
    for (let top; (top = stack.pop());) {
      const [value, parts] = top;
      if (parts) {
        // The parts are replayed rather than read again, since a getter may make new ones.
        const hashes = parts
          .map((part) => (isObject(part) ? (known!.get(part) ?? NaN) : fold(part, quickly, rules)))
          .reverse();
        known!.set(value, hashes.includes(NaN) ? NaN : fold(value, () => hashes.pop()!, rules));
      } else if (!known!.has(value)) {
        const found: unknown[] = [];
        known!.set(value, undefined);
        stack.push([value, found]);
        fold(value, (part) => found.push(part), rules);
        for (const part of found) if (isObject(part)) stack.push([part]);
      }
    }
  };

  // Equal cyclic values may differ in where they loop, but not in what they unroll to.
  const thoroughly = (value: unknown, levels: number): number => {
    if (!isObject(value)) return fold(value, quickly, rules);
    explore(value);
    const hash = known!.get(value)!;
    if (hash === hash || !levels) return hash | 0;
    const level = (unrolled[levels] ??= new Map<unknown, number>());
    if (!level.has(value))
      level.set(
        value,
        fold(value, (part) => thoroughly(part, levels - 1), rules),
      );
    return level.get(value)!;
  };

  return (value) => {
    budget = SMALL;
    const hash = quickly(value);
    if (budget >= 0) return hash;
    known ??= new Map();
    return thoroughly(value, UNROLLED);
  };
}

export function hashInOrder(parts: ArrayLike<unknown>, hashPart: Hash): number {
  let hash = 1;
  for (let i = 0; i < parts.length; i++) hash = mix(hash, hashPart(parts[i]));
  return hash;
}

/** Hashes one level of a value, given a hash for its parts. Unordered parts are summed. */
function fold(value: unknown, hashPart: Hash, rules?: Rulebook): number {
  const ruled = rules?.hash(value);
  if (ruled !== undefined || !isObject(value)) return ruled ?? hashIdentity(value);
  const kind = kindOf(value);
  if (kind === "Array") return hashInOrder(value as object as unknown[], hashPart);

  let sum = kind.length;
  const fields = fieldsOf(value, kind);
  if (fields) {
    const keys = Object.keys(fields);
    if (kind === INSTANCE && !keys.length) return hashIdentity(value);
    for (const key of keys) sum = (sum + mix(hashString(key), hashPart(fields[key]))) | 0;
  } else if (isCollection(kind)) {
    for (const member of membersOf(value, kind)) sum = (sum + hashInOrder(member, hashPart)) | 0;
  } else sum += hashInOrder(contentOf(value, kind), hashIdentity);
  return mix(2, sum);
}
