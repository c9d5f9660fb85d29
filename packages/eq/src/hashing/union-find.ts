// A union-find (disjoint-set) forest, with path splitting and an undo log for backtracking.

/** Disjoint sets of objects. An object that has not been seen is in a set of its own. */
export class UnionFind {
  readonly #parents = new Map<object, object | undefined>();
  /** The undo log: each change to `parents` with the previous value, since the first `mark`. */
  #undoLog: [child: object, parent: object | undefined][] | undefined;

  /** Merges the sets of two objects, and returns whether they were separate. */
  union(a: object, b: object): boolean {
    const left = this.#find(a);
    const right = this.#find(b);
    if (left !== right) this.#setParent(left, right);
    return left !== right;
  }

  areJoined(a: object, b: object): boolean {
    return this.#find(a) === this.#find(b);
  }

  /** Returns a checkpoint for `undo`. */
  mark(): number {
    this.#undoLog ??= [];
    return this.#undoLog.length;
  }

  /** Reverts every change since `mark`. */
  undo(mark: number): void {
    for (const [child, parent] of this.#undoLog!.splice(mark).reverse()) {
      this.#parents.set(child, parent);
    }
  }

  /** Returns the root of a node's set, and shortens the path to it for later calls. */
  #find(node: object): object {
    for (let parent = this.#parents.get(node); parent; parent = this.#parents.get(node)) {
      const grandparent = this.#parents.get(parent);
      if (grandparent) this.#setParent(node, grandparent);
      node = parent;
    }
    return node;
  }

  #setParent(child: object, parent: object): void {
    this.#undoLog?.push([child, this.#parents.get(child)]);
    this.#parents.set(child, parent);
  }
}
