// The visited set of a traversal: its one treatment of shared references and of cycles.
//
// A pair of values is expanded once. Cycles are found in the right value, with Tarjan's strongly
// connected components algorithm. Each member of a component reaches every other, so one difference
// makes them all differ.

import { PairMap } from "@x/internal/collections";
import { isObject } from "@x/internal/values";
import { UnionFind } from "../hashing/union-find.js";
import type { Children, Node } from "./node.js";
import type { Scope } from "./scope.js";

export interface Visit {
  readonly node: Node;
  readonly scope: Scope;
  readonly children: Children;
  /** The index of the next child to enter. */
  next: number;
  /** Its index among the pending visits, and the lowest index that it is known to reach. */
  readonly index: number;
  lowest: number;
  /** The work that had been done before it. */
  readonly workBefore: number;
  /** Whether it is an ancestor of the current node. A reference back to it is assumed equal. */
  isOpen: boolean;
  /** Whether its component is incomplete. */
  isPending: boolean;
  isOnCycle: boolean;
  /** Whether the left value's cycle has another shape, such as `a → b → a` against `a → a`. */
  isUnaligned: boolean;
}

/** Beyond this many partners of one object, equal pairs are joined, so that they imply further ones. */
const MAX_PARTNERS = 16;

/**
 * Storing a visit in a Map takes longer than comparing a small row. So the innermost visits are found
 * by a linear search, and one is forgotten if its values were equal and had few descendants.
 */
const MAX_UNSTORED = 8;
const MAX_FORGOTTEN_WORK = 128;

export class Visits {
  readonly #pairs = new Map<Scope, PairMap<Visit | undefined>>();
  /** For each right value, its outermost pending visit, or else its latest. */
  readonly #rights = new Map<unknown, Visit>();
  /** Tarjan's stack. */
  readonly #pending: Visit[] = [];
  /** Objects that are known to be equal. */
  readonly #equal = new Map<Scope, UnionFind>();
  /** Objects that are assumed equal, until the pending visit at `#firstAssuming` is complete. */
  readonly #assumed = new Map<Scope, UnionFind>();
  #firstAssuming = Infinity;
  /** The number of pending visits that are in the Maps. */
  #stored = 0;
  /** The total width of all visits so far. */
  #work = 0;

  /** Returns whether the right value has been visited. If it is pending, `parent` is on a cycle. */
  reach({ kind, left, right }: Node, scope: Scope, parent: Visit | undefined): boolean {
    for (let i = this.#stored; i < this.#pending.length; i++) {
      if (this.#pending[i]!.node.right === right) this.#storeAll();
    }
    const target = this.#rights.get(right);
    if (target?.isPending) {
      parent!.lowest = Math.min(parent!.lowest, target.index);
      parent!.isOnCycle = true;
      parent!.isUnaligned ||=
        kind === "changed" && (left !== target.node.left || scope !== target.scope);
    }
    return target !== undefined;
  }

  /** Returns whether a pair is equal, if that is known or may be assumed. */
  recall(node: Node, scope: Scope, parent: Visit): boolean | undefined {
    const { left, right } = node;
    const earlier = this.#pairs.get(scope)?.get(right, left);
    if (earlier) {
      node.original = earlier.node;
      return earlier.isOpen || !earlier.node.differs;
    }
    if (!isObject(left) || !isObject(right)) return undefined;
    if (this.#equal.get(scope)?.areJoined(left, right)) return true;
    if (!this.#rights.get(right)!.isPending) return undefined;

    // Two cycles of different lengths would pair every object with every other. So a pair is assumed
    // equal if a chain of pending pairs connects it, as in Hopcroft and Karp's algorithm.
    this.#firstAssuming = parent.lowest = Math.min(parent.lowest, this.#firstAssuming);
    return valueIn(this.#assumed, scope, UnionFind).union(left, right) ? undefined : true;
  }

  open(node: Node, scope: Scope, children: Children, isNew: boolean): Visit {
    const index = this.#pending.length;
    const other = isNew ? undefined : this.#rights.get(node.right);
    const isOnCycle = other !== undefined && (other.isPending || other.isOnCycle);
    const visit: Visit = {
      node,
      scope,
      children,
      next: 0,
      index,
      lowest: index,
      workBefore: this.#work,
      isOpen: true,
      isPending: true,
      isOnCycle,
      isUnaligned: false,
    };
    this.#work += 1 + children.width;
    if (this.#pending.push(visit) - this.#stored > MAX_UNSTORED) this.#storeAll();
    return visit;
  }

  #storeAll(): void {
    for (; this.#stored < this.#pending.length; this.#stored++) {
      const visit = this.#pending[this.#stored]!;
      const { kind, left, right } = visit.node;
      if (!this.#rights.get(right)?.isPending) this.#rights.set(right, visit);
      if (kind === "changed") valueIn(this.#pairs, visit.scope, PairMap).set(right, left, visit);
    }
  }

  /** Call this after the last child of a visit. */
  close(visit: Visit, parent: Visit | undefined): void {
    const isSmall = this.#work - visit.workBefore <= MAX_FORGOTTEN_WORK;
    if (
      isSmall &&
      visit.index >= this.#stored &&
      !visit.node.differs &&
      visit.lowest === visit.index
    ) {
      this.#pending.pop();
      return;
    }
    this.#storeAll();
    visit.isOpen = false;
    if (visit.lowest < visit.index) {
      parent!.lowest = Math.min(parent!.lowest, visit.lowest);
      parent!.isOnCycle = true;
      parent!.isUnaligned ||= visit.isUnaligned;
      return;
    }
    const { differs } = visit.node;
    while (this.#pending.length > visit.index) {
      const member = this.#pending.pop()!;
      const { node, scope } = member;
      member.isPending = false;
      node.differs = differs;
      const pairs = this.#pairs.get(scope);
      // A member may then equal its own partner, so it is compared again if it is reached again.
      if (differs && visit.isUnaligned && member !== visit) {
        pairs?.set(node.right, node.left, undefined);
      }
      if (!differs && pairs!.countOf(node.right) > MAX_PARTNERS) {
        valueIn(this.#equal, scope, UnionFind).union(node.left as object, node.right as object);
      }
    }
    this.#stored = visit.index;
    if (this.#firstAssuming < visit.index) return;
    this.#firstAssuming = Infinity;
    if (this.#assumed.size > 0) this.#assumed.clear();
  }
}

function valueIn<Value>(
  map: Map<Scope, Value>,
  scope: Scope,
  Type: new () => NoInfer<Value>,
): Value {
  let value = map.get(scope);
  if (!value) map.set(scope, (value = new Type()));
  return value;
}
