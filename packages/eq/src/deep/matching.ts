// Pairs off the members of Sets and Maps that share a hash, by trying one against another.
import { PairMap, type Member } from "@x/internal";
import { linksOf } from "./assumptions.js";
import type { Rulebook } from "./rulebook.js";
import { startWalk, walkAll, type Candidates, type Walk } from "./walk.js";

/** Walks two values, then pairs off whatever members the walk could not. */
export function areEqual(a: unknown, b: unknown, rules: Rulebook | undefined): boolean {
  const state = startWalk(rules);
  if (!walkAll(state, a, b)) return false;
  return state.unpaired.length === 0 || answerOf(pairOffAll(state, state.unpaired));
}

/** A call that makes its own calls by yielding them, so that nesting needs no call stack. */
type Question = Generator<Question, boolean, boolean>;

function answerOf(first: Question): boolean {
  const open = [first];
  let answer = false;
  while (open.length > 0) {
    const step: IteratorResult<Question, boolean> = open.at(-1)!.next(answer);
    if (step.done) {
      open.pop();
      answer = step.value;
    } else {
      open.push(step.value);
    }
  }
  return answer;
}

/** The members on the right, as partners are found for them. */
interface Partners {
  readonly free: Member[];
  /** Each that is taken, and the member on the left that has it. */
  readonly taken: Map<Member, Member>;
}

function* pairOffAll(state: Walk, unpaired: readonly Candidates[]): Question {
  for (const { left, right, collections } of unpaired) {
    const partners: Partners = { free: right, taken: new Map() };
    for (const member of left.reverse()) {
      if (yield findPartner(state, member, partners, new Set())) continue;
      // Assumptions only ever make more things equal, so this holds after they are undone too.
      state.unequal ??= new PairMap();
      state.unequal.set(...collections, true);
      return false;
    }
  }
  return true;
}

/**
 * Finds a member on the left a partner on the right. An earlier member may have to give its
 * partner up, since a match made on an assumption can turn out to be the wrong one.
 */
function* findPartner(
  state: Walk,
  member: Member,
  partners: Partners,
  contested: Set<Member>,
): Question {
  const { free, taken } = partners;
  for (let i = free.length - 1; i >= 0; i--) {
    const partner = free[i]!;
    if (!(yield isMatch(state, member, partner))) continue;
    free.splice(i, 1);
    taken.set(partner, member);
    return true;
  }
  for (const [partner, holder] of taken) {
    if (contested.has(partner) || !(yield isMatch(state, member, partner))) continue;
    contested.add(partner);
    if (!(yield findPartner(state, holder, partners, contested))) continue;
    taken.set(partner, member);
    return true;
  }
  return false;
}

/** Compares two members, and leaves no assumption behind if they differ. */
function* isMatch(state: Walk, a: Member, b: Member): Question {
  const links = linksOf(state.assumptions);
  const mark = links.mark();
  state.tooDeep = [];
  state.unpaired = [];
  const holds =
    a.every((part, i) => walkAll(state, part, b[i])) && (yield pairOffAll(state, state.unpaired));
  if (!holds) links.undo(mark);
  return holds;
}
