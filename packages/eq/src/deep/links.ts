/** Groups of objects that are linked, directly or through others. This is a union-find forest. */
export class Links {
  readonly #parents = new Map<object, object | undefined>();
  /** Each change to `parents` with the value that it replaced, from the first `mark` on. */
  #changes: [child: object, parent: object | undefined][] | undefined;

  /** Links two objects, and tells whether they were apart until now. */
  join(a: object, b: object): boolean {
    const left = this.#rootOf(a);
    const right = this.#rootOf(b);
    if (left !== right) this.#setParent(left, right);
    return left !== right;
  }

  /** A point that `undo` can go back to. */
  mark(): number {
    this.#changes ??= [];
    return this.#changes.length;
  }

  /** Takes back the links that were made since `mark`. */
  undo(mark: number): void {
    for (const [child, parent] of this.#changes!.splice(mark).reverse()) {
      this.#parents.set(child, parent);
    }
  }

  /** It also shortens the way that it takes, which keeps later searches quick. */
  #rootOf(node: object): object {
    for (let parent = this.#parents.get(node); parent; parent = this.#parents.get(node)) {
      const grandparent = this.#parents.get(parent);
      if (grandparent) this.#setParent(node, grandparent);
      node = parent;
    }
    return node;
  }

  #setParent(child: object, parent: object): void {
    this.#changes?.push([child, this.#parents.get(child)]);
    this.#parents.set(child, parent);
  }
}
