// Structural sharing: reuses the unchanged parts of a previous value in the next one.

import { checkEq, type Eq } from "../eq.js";
import { rootPart } from "../parts/part.js";
import { SharingTraversal } from "./traversal.js";

/**
 * Returns a value equal to `next`, in which each part that equals the matching part of `previous`
 * is that same object. Returns `previous` itself if the two are equal, and `next` if there is no
 * `previous`. Neither is mutated.
 *
 * It looks inside what {@link diff} does, and rebuilds only plain objects, arrays and Maps. Any other
 * object, and one that is part of a cycle, is kept or replaced whole. In a rebuilt object, primitives
 * and ignored fields come from `next`. Linear in the size of the data.
 *
 * @example
 * ```ts
 * const before = [{ id: 1, at: new Date(0) }];
 * const after = share(before, [{ id: 2, at: new Date(5) }, { id: 1, at: new Date(0) }], deepWith(matchBy("id")));
 * after[1] === before[0]; // => true
 * ```
 */
export function share<A>(previous: A | undefined, next: A, eq: Eq<NoInfer<A>>): A {
  checkEq("share", eq);
  if (previous === undefined) return next;
  return new SharingTraversal().run(rootPart(previous, next, eq)) as A;
}
