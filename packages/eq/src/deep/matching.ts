// The entry point of deep equality. Members of Sets and Maps that share a hash are paired by
// bipartite matching with augmenting paths (Kuhn's algorithm), backtracking over failed
// comparisons.
import { PairMap } from "@x/internal/collections";
import type { Member } from "@x/internal/kinds";
import { unionFindOf } from "./assumptions.js";
import type { RuleSet } from "../shape.js";
import { startWalk, walkAll, type Candidates, type Walk } from "./walk.js";

/** Compares two values, then matches any collection members that the traversal deferred. */
export function areEqual(a: unknown, b: unknown, rules: RuleSet | undefined): boolean {
  const state = startWalk(rules);
  if (!walkAll(state, a, b)) return false;
  return state.unpaired.length === 0 || trampoline(matchAll(state, state.unpaired));
}

/**
 * A trampolined call: it yields its recursive calls, so that nesting does not use the call stack.
 */
type Task = Generator<Task, boolean, boolean>;

function trampoline(first: Task): boolean {
  const stack = [first];
  let result = false;
  while (stack.length > 0) {
    const step: IteratorResult<Task, boolean> = stack.at(-1)!.next(result);
    if (step.done) {
      stack.pop();
      result = step.value;
    } else {
      stack.push(step.value);
    }
  }
  return result;
}

/** The members on the right side of the matching. */
interface Partners {
  readonly free: Member[];
  /** Maps each matched member on the right to its partner on the left. */
  readonly matched: Map<Member, Member>;
}

function* matchAll(state: Walk, unpaired: readonly Candidates[]): Task {
  for (const { left, right, collections } of unpaired) {
    const partners: Partners = { free: right, matched: new Map() };
    for (const member of left.reverse()) {
      if (yield findPartner(state, member, partners, new Set())) continue;
      // Assumptions can only make more values equal, so this result survives undoing them.
      state.unequal ??= new PairMap();
      state.unequal.set(...collections, true);
      return false;
    }
  }
  return true;
}

/**
 * Searches for an augmenting path from a member on the left. An earlier member may have to change
 * partner, because a match that relied on an assumption can prove to be the wrong one.
 */
function* findPartner(state: Walk, member: Member, partners: Partners, visited: Set<Member>): Task {
  const { free, matched } = partners;
  for (let i = free.length - 1; i >= 0; i--) {
    const partner = free[i]!;
    if (!(yield isMatch(state, member, partner))) continue;
    free.splice(i, 1);
    matched.set(partner, member);
    return true;
  }
  for (const [partner, holder] of matched) {
    if (visited.has(partner) || !(yield isMatch(state, member, partner))) continue;
    visited.add(partner);
    if (!(yield findPartner(state, holder, partners, visited))) continue;
    matched.set(partner, member);
    return true;
  }
  return false;
}

/** Compares two members, and undoes any new assumptions if they differ. */
function* isMatch(state: Walk, a: Member, b: Member): Task {
  const unionFind = unionFindOf(state.assumptions);
  const mark = unionFind.mark();
  state.tooDeep = [];
  state.unpaired = [];
  const areMatched =
    a.every((item, i) => walkAll(state, item, b[i])) && (yield matchAll(state, state.unpaired));
  if (!areMatched) unionFind.undo(mark);
  return areMatched;
}
