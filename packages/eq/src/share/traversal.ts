// The iterative depth-first traversal of `share`. It finds the cycles of the right value with
// Tarjan's strongly connected components algorithm, and keeps or replaces each component whole.

import { isObject } from "@x/internal/values";
import { childrenOf } from "../deep/visible-fields.js";
import type { Eq } from "../eq.js";
import { expand, Scopes, type Scope } from "../parts/expander.js";
import { PartList, type Part } from "../parts/part.js";
import { rebuild, type Replacement } from "./rebuild.js";

/** A right object is expanded against up to this many left values, and then compared whole. */
const MAX_VISITS = 16;

/** A visit to an object of the right value. */
interface Visit {
  readonly part: Part;
  /** The equality under which the result is valid for this pair of values. */
  eq: Eq<never> | undefined;
  readonly children: PartList;
  next: number;
  readonly replacements: Replacement[];
  differs: boolean;
  isOnCycle: boolean;
  /** Whether a cycle of the right value closed at a different left value, which is inconclusive. */
  isUnverified: boolean;
  /** Its position among the pending visits, and the lowest position that it is known to reach. */
  readonly position: number;
  lowest: number;
  /** The shared value. It is `undefined` while the visit's component is incomplete. */
  result: { readonly value: unknown } | undefined;
}

export class SharingTraversal {
  readonly #scopes = new Scopes();
  readonly #visitsOf = new Map<object, Visit[]>();
  /** The path to the current visit. */
  readonly #frames: Visit[] = [];
  /** The visits that have no result yet: Tarjan's stack. */
  readonly #pending: Visit[] = [];
  #rootValue: unknown;

  run(root: Part): unknown {
    this.#enter(root);
    for (let visit = this.#frames.at(-1); visit; visit = this.#frames.at(-1)) {
      const child = visit.children.parts[visit.next++];
      if (child) this.#enter(child);
      else this.#leave(visit);
    }
    return this.#rootValue;
  }

  #enter(part: Part): void {
    const { kind, left, right } = part;
    if (kind !== "changed" && !isObject(right)) return this.#report(part, right, true);
    const scope = this.#scopes.of(part);
    const isPaired = kind === "changed";
    if (isPaired && scope.shape?.kind === "ignored" && part.parent) return;
    if (isPaired && scope.bounded?.provesEqual(left, right)) return this.#reportWhole(part, true);
    if (!isObject(right)) return this.#reportWhole(part, expand(part, scope) === true);

    const visits = this.#visitsOf.get(right) ?? [];
    const latest = visits.at(-1);
    const same = visits.find((visit) => visit.part.left === left && visit.eq === scope.eq);
    if (latest && !latest.result) return this.#closeCycle(part, latest, same === latest);
    if (latest && !isPaired) return this.#report(part, right, true);
    if (same) return this.#report(part, same.result!.value, same.differs);
    if (visits.length >= MAX_VISITS) return this.#reportWhole(part, areEqual(part));

    const visit = this.#createVisit(part, scope, latest?.isOnCycle ?? false);
    this.#visitsOf.set(right, [...visits, visit]);
    this.#frames.push(visit);
    this.#pending.push(visit);
  }

  #createVisit(part: Part, scope: Scope, isOnCycle: boolean): Visit {
    const expansion = part.kind === "changed" && expand(part, scope);
    const isWhole = typeof expansion === "boolean";
    const position = this.#pending.length;
    return {
      part,
      eq: part.kind === "changed" ? scope.eq : undefined,
      children: isWhole ? referencesOf(part, scope, expansion) : expansion,
      next: 0,
      replacements: [],
      differs: isWhole ? !expansion : expansion.leftIndices !== undefined,
      isOnCycle,
      isUnverified: false,
      position,
      lowest: position,
      result: undefined,
    };
  }

  /** Records a reference to a visit that is still pending. */
  #closeCycle(part: Part, target: Visit, isSamePair: boolean): void {
    const visit = this.#frames.at(-1)!;
    visit.lowest = Math.min(visit.lowest, target.position);
    visit.isOnCycle = true;
    if (part.kind !== "changed") visit.differs = true;
    else if (!isSamePair) visit.isUnverified = true;
  }

  #leave(visit: Visit): void {
    this.#frames.pop();
    const { part, children, replacements } = visit;
    if (visit.lowest < visit.position) {
      const parent = this.#frames.at(-1)!;
      parent.lowest = Math.min(parent.lowest, visit.lowest);
      parent.isOnCycle = true;
      return;
    }
    const component = this.#pending.splice(visit.position);
    if (visit.isOnCycle) settleCycle(component);
    else if (!visit.differs) visit.result = { value: part.left };
    else visit.result = { value: rebuild(part.right as object, children.container, replacements) };
    this.#report(part, visit.result!.value, visit.differs);
  }

  #reportWhole(part: Part, isEqual: boolean): void {
    this.#report(part, isEqual ? part.left : part.right, !isEqual);
  }

  /** Passes the shared value of a part to its parent. */
  #report(part: Part, value: unknown, differs: boolean): void {
    const parent = this.#frames.at(-1);
    if (!parent) return void (this.#rootValue = value);
    parent.differs ||= differs;
    if (value !== part.right && isObject(value)) parent.replacements.push([part.name, value]);
  }
}

function areEqual({ eq, left, right }: Part): boolean {
  return eq.equals(left as never, right as never);
}

/** Lists the objects inside a new value. They have nothing to share, but may close a cycle. */
function referencesOf(part: Part, { eq, shape, rules }: Scope, isEqual: boolean): PartList {
  const list = new PartList(part, "array");
  if (isEqual || shape?.kind !== "deep") return list;
  for (const child of childrenOf(rules ? rules.toHash(part.right) : part.right, rules)) {
    if (isObject(child)) list.add("added", undefined, undefined, child, eq);
  }
  return list;
}

/** Each member of a component reaches every other, so one difference makes them all differ. */
function settleCycle(component: readonly Visit[]): void {
  const root = component[0]!;
  const isUnverified = component.some((visit) => visit.isUnverified);
  const differs =
    component.some((visit) => visit.differs) || (isUnverified && !areEqual(root.part));
  for (const visit of component) {
    visit.differs = differs;
    visit.result = { value: differs ? visit.part.right : visit.part.left };
    // The left value has another shape, so a member may equal its partner although the root does not.
    if (differs && isUnverified && visit !== root) visit.eq = undefined;
  }
}
