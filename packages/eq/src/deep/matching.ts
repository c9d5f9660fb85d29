import type { Member } from "@x/internal";
import { FUEL, undo } from "./assumptions.js";
import type { Rulebook } from "./rulebook.js";
import { walkAll, type Choice, type Walk } from "./walk.js";

/** A call that makes its own calls by yielding them, so that nesting needs no call stack. */
type Task = Generator<Task, boolean, boolean>;

/** Walks two values, then settles whatever choices the walk left open. */
export function areEqual(a: unknown, b: unknown, rules: Rulebook | undefined): boolean {
  const state: Walk = { fuel: FUEL, streak: 0, rules, pending: [], choices: [] };
  let result = walkAll(state, a, b);
  if (!result || !state.choices.length) return result;

  state.trail = [];
  const tasks = [settle(state, state.choices)];
  while (tasks.length) {
    const step: IteratorResult<Task, boolean> = tasks.at(-1)!.next(result);
    if (step.done) {
      tasks.pop();
      result = step.value;
    } else tasks.push(step.value);
  }
  return result;
}

/**
 * Finds each member on the left a partner on the right. An earlier member may have to give its
 * partner up, since a match made on an assumption can turn out to be the wrong one.
 */
function* settle(state: Walk, choices: Choice[]): Task {
  for (const [left, free, a, b] of choices) {
    const taken = new Map<Member, Member>();
    function* place(member: Member, asked: Set<Member>): Task {
      for (let i = free.length; i--;) {
        if (yield attempt(state, member, free[i]!)) {
          return !!taken.set(free.splice(i, 1)[0]!, member);
        }
      }
      for (const [partner, rival] of taken) {
        if (asked.has(partner) || !(yield attempt(state, member, partner))) continue;
        if (yield place(rival, asked.add(partner))) return !!taken.set(partner, member);
      }
      return false;
    }
    for (const member of left.reverse()) {
      if (yield place(member, new Set())) continue;
      // Assumptions only ever make more things equal, so this holds after they are undone too.
      const unequal = (state.unequal ??= new Map<object, Set<object>>());
      unequal.set(a, (unequal.get(a) ?? new Set<object>()).add(b));
      return false;
    }
  }
  return true;
}

/** Compares two members, and leaves no assumption behind if they differ. */
function* attempt(state: Walk, a: Member, b: Member): Task {
  const { length } = state.trail!;
  state.pending = [];
  state.choices = [];
  const holds =
    a.every((part, i) => walkAll(state, part, b[i])) && (yield settle(state, state.choices));
  if (!holds) undo(state, length);
  return holds;
}
