import { isObject, kindOf, membersOf, type ByMembers, type Kind, type Member } from "@x/internal";
import type { Ordering } from "../../ord.js";
import { joinPaths, type Refusal } from "./refusal.js";

/** Sorting a collection may need those inside it sorted. This many such sorts may be nested. */
const MAX_NESTING = 32;

/** Sorts the members of Sets and Maps for one comparison, each collection once. */
export class MemberSorter {
  readonly #results = new Map<object, unknown[] | Refusal>();
  readonly #explored = new Set<object>();
  readonly #compare: (a: unknown, b: unknown) => Ordering | Refusal;
  readonly #structureOf: (value: unknown) => unknown;
  #nesting = 0;

  constructor(
    compare: (a: unknown, b: unknown) => Ordering | Refusal,
    structureOf: (value: unknown) => unknown,
  ) {
    this.#compare = compare;
    this.#structureOf = structureOf;
  }

  get isSorting(): boolean {
    return this.#nesting > 0;
  }

  /** A Set's values, or a Map's keys and values end to end, in order; or why they have none. */
  sorted(collection: object, kind: ByMembers): unknown[] | Refusal {
    const known = this.#results.get(collection);
    if (known) return known;
    // This stands if the sort comes to need its own result, and only a cycle can nest so deep.
    const cycle: Refusal = { cause: "cycle", left: collection, right: collection, path: [] };
    if (this.#nesting > 2 * MAX_NESTING) return cycle;
    this.#results.set(collection, cycle);

    if (++this.#nesting === MAX_NESTING) this.#sortInnermostFirst(collection);
    const result = this.#sort(membersOf(collection, kind));
    this.#nesting--;
    this.#results.set(collection, result);
    return result;
  }

  #sort(members: Member[]): unknown[] | Refusal {
    let refusal: Refusal | undefined;
    members.sort((a, b) => {
      for (let i = 0; i < a.length && !refusal; i++) {
        const order = this.#compare(a[i], b[i]);
        if (typeof order === "object") {
          refusal = { ...order, path: joinPaths(["<member>"], order.path) };
        } else if (order) return order;
      }
      return 0;
    });
    return refusal ?? members.flat();
  }

  /** Sorts every collection below `root` after those inside it, so that no sort has to nest. */
  #sortInnermostFirst(root: object): void {
    const stack: [value: unknown, isReady: boolean][] = [[root, false]];
    for (let top = stack.pop(); top; top = stack.pop()) {
      const [value, isReady] = top;
      if (!isObject(value)) continue;
      const kind = kindOf(value);
      if (isReady) this.sorted(value, kind as ByMembers);
      else if (!this.#explored.has(value)) {
        this.#explored.add(value);
        if (kind.by === "members") stack.push([value, true]);
        for (const part of partsOf(value, kind)) stack.push([this.#structureOf(part), false]);
      }
    }
  }
}

function partsOf(value: object, kind: Kind): readonly unknown[] {
  if (kind.by === "members") return membersOf(value, kind).flat();
  if (kind.by === "fields" && kind.name !== "instance") return Object.values(kind.fieldsOf(value));
  return Array.isArray(value) ? value : [];
}
