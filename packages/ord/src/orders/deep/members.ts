// Sorts the members of Sets and Maps, so that the deep order can compare them as lists.

import { kindOf, membersOf, type ByMembers, type Kind, type Member } from "@x/internal/kinds";
import { isObject } from "@x/internal/values";
import type { Ordering } from "../../ord.js";
import type { Failure } from "./failure.js";

/**
 * Sorting a collection may require sorting nested ones. This limits the depth of that recursion.
 */
const MAX_NESTING = 32;

/** Sorts each collection at most once during a comparison. */
export class MemberSorter {
  readonly #results = new Map<object, unknown[] | Failure>();
  readonly #explored = new Set<object>();
  readonly #compare: (a: unknown, b: unknown) => Ordering | Failure;
  readonly #structureOf: (value: unknown) => unknown;
  #nesting = 0;

  constructor(
    compare: (a: unknown, b: unknown) => Ordering | Failure,
    structureOf: (value: unknown) => unknown,
  ) {
    this.#compare = compare;
    this.#structureOf = structureOf;
  }

  get isSorting(): boolean {
    return this.#nesting > 0;
  }

  /**
   * Returns a Set's sorted values, a Map's sorted and flattened entries, or why they have no order.
   */
  sorted(collection: object, kind: ByMembers): unknown[] | Failure {
    const known = this.#results.get(collection);
    if (known) return known;
    // This is the result if the sort needs its own result. Only a cycle can nest this deep.
    const cycle: Failure = { cause: "cycle", left: collection, right: collection, path: [] };
    if (this.#nesting > 2 * MAX_NESTING) return cycle;
    this.#results.set(collection, cycle);

    if (++this.#nesting === MAX_NESTING) this.#sortPostOrder(collection);
    const result = this.#sort(membersOf(collection, kind));
    this.#nesting--;
    this.#results.set(collection, result);
    return result;
  }

  #sort(members: Member[]): unknown[] | Failure {
    let failure: Failure | undefined;
    members.sort((a, b) => {
      for (let i = 0; i < a.length && !failure; i++) {
        const order = this.#compare(a[i], b[i]);
        if (typeof order === "object") failure = { ...order, path: [] };
        else if (order) return order;
      }
      return 0;
    });
    return failure ?? members.flat();
  }

  /** Sorts every collection below `root` in post-order, so that no sort has to recurse. */
  #sortPostOrder(root: object): void {
    const stack: [value: unknown, isReady: boolean][] = [[root, false]];
    for (let top = stack.pop(); top; top = stack.pop()) {
      const [value, isReady] = top;
      if (!isObject(value)) continue;
      const kind = kindOf(value);
      if (isReady) this.sorted(value, kind as ByMembers);
      else if (!this.#explored.has(value)) {
        this.#explored.add(value);
        if (kind.by === "members") stack.push([value, true]);
        for (const child of childrenOf(value, kind)) stack.push([this.#structureOf(child), false]);
      }
    }
  }
}

function childrenOf(value: object, kind: Kind): readonly unknown[] {
  if (kind.by === "members") return membersOf(value, kind).flat();
  if (kind.by === "fields" && kind.name !== "instance") return Object.values(kind.fieldsOf(value));
  return Array.isArray(value) ? value : [];
}
