import type { Eq } from "@x/eq";
import { extrasOf, isObject, itself, kindOf, PairMap, type ByMembers } from "@x/internal";
import { compareBuiltIn, compareNumbers } from "../primitives.js";
import type { Ordering } from "../../ord.js";
import { compareFlat } from "./flat.js";
import { listFields, stepOf, type Frame, type Listing } from "./frames.js";
import { MemberSorter } from "./members.js";
import { compareContents, comparePrimitives, rankOf, UNRANKED } from "./ranks.js";
import { errorFor, joinPaths, type Refusal } from "./refusal.js";
import type { Rulebook } from "./rulebook.js";

/** The state of one call of `compare`. */
interface Context {
  readonly eq: Eq<unknown>;
  readonly rules: Rulebook | undefined;
  sorter?: MemberSorter;
}

/** A walk starts to remember the pairs it has met only after this many parts. */
const UNTRACKED = 256;

export function compareDeep(
  a: unknown,
  b: unknown,
  eq: Eq<unknown>,
  rules: Rulebook | undefined,
): Ordering {
  const quick = rules ? undefined : compareFlat(a, b);
  if (quick !== undefined) return quick;
  const result = walk(a, b, { eq, rules });
  if (typeof result === "object") throw errorFor(result);
  return result;
}

/** Compares parts depth first up to the first difference, on a stack of its own. */
function walk(a: unknown, b: unknown, context: Context): Ordering | Refusal {
  const frames: Frame[] = [];
  let index: PairMap<Frame> | undefined;
  for (let steps = 0; ; steps++) {
    const met = index?.get(a, b);
    if (met) met.isRevisited = true;
    const outcome = met ? 0 : open(a, b, context);
    if (typeof outcome === "object" && "kind" in outcome) {
      frames.push(outcome);
      if (steps > UNTRACKED) (index ??= new PairMap()).set(a, b, outcome);
    } else if (outcome) return conclude(outcome, frames);

    const order = advance(frames);
    if (order) return conclude(order, frames);
    const frame = frames.at(-1);
    if (!frame) return 0;
    a = frame.left.values[frame.at];
    b = frame.right.values[frame.at];
  }
}

/** Moves on to the next pair of parts, unless a key or a length decides the matter first. */
function advance(frames: Frame[]): Ordering {
  for (let frame = frames.at(-1); frame; frames.pop(), frame = frames.at(-1)) {
    const { left, right } = frame;
    const at = ++frame.at;
    if (at < left.values.length && at < right.values.length) {
      return left.keys ? compareBuiltIn(left.keys[at]!, right.keys![at]!) : 0;
    }
    const order = compareNumbers(left.values.length, right.values.length);
    if (order) return order;
  }
  return 0;
}

/** A pair taken to tie while it was still open was a cycle, and now it turns out not to tie. */
function conclude(outcome: Ordering | Refusal, frames: Frame[]): Ordering | Refusal {
  const depth = frames.findIndex((frame) => frame.isRevisited);
  if (depth >= 0) {
    const { a, b } = frames[depth]!;
    // Tracking starts late, so the cycle may have been gone round before this.
    const first = frames.findIndex((frame) => frame.a === a && frame.b === b);
    return {
      cause: "cycle",
      left: a,
      right: b,
      path: joinPaths(frames.slice(0, first).map(stepOf), []),
    };
  }
  if (typeof outcome === "number") return outcome;
  return { ...outcome, path: joinPaths(frames.map(stepOf), outcome.path) };
}

/** Compares two values at their top level. Containers of one kind give a frame to go on with. */
function open(a: unknown, b: unknown, context: Context): Ordering | Refusal | Frame {
  const ruled = context.rules?.judge(a, b) ?? [a, b];
  if (typeof ruled !== "object") return ruled === "unranked" ? noRule(a, b) : ruled;
  const [x, y] = ruled;
  if (x === y) return 0;

  const rank = rankOf(x);
  const otherRank = rankOf(y);
  if (rank === UNRANKED || otherRank === UNRANKED) {
    return context.eq.equals(a, b) ? 0 : noRule(x, y);
  }
  if (rank !== otherRank) return rank < otherRank ? -1 : 1;
  if (!isObject(x) || !isObject(y)) return comparePrimitives(x, y);

  const kind = kindOf(x);
  const order = compareBuiltIn(kind.name, kindOf(y).name);
  if (order !== 0) return order;
  switch (kind.by) {
    case "elements":
      return frameOf(a, b, kind.name, { values: x as object as [] }, { values: y as object as [] });
    case "fields":
      return frameOf(a, b, kind.name, listFields(kind.fieldsOf(x)), listFields(kind.fieldsOf(y)));
    case "members":
      return openCollections([a, b], x, y, kind, context);
    case "content":
      return compareContents(kind.contentOf(x), kind.contentOf(y));
    case "identity":
      return noRule(x, y);
  }
}

/** `x` and `y` are the two values, or their views. */
function openCollections(
  [a, b]: readonly [unknown, unknown],
  x: object,
  y: object,
  kind: ByMembers,
  context: Context,
): Ordering | Refusal | Frame {
  // A Set or Map with fields of its own is an instance of some class.
  const hasExtras = (collection: object): boolean =>
    Object.keys(extrasOf(collection, kindOf(collection) as ByMembers)).length > 0;
  if (hasExtras(x) || hasExtras(y)) {
    return context.eq.equals(a, b) ? 0 : noRule(x, y);
  }

  const sorter = (context.sorter ??= new MemberSorter(
    (left, right) => walk(left, right, context),
    context.rules?.structureOf ?? itself,
  ));
  const left = sorter.sorted(x, kind);
  const right = sorter.sorted(y, kind);
  if (Array.isArray(left) && Array.isArray(right)) {
    return frameOf(a, b, kind.name, { values: left }, { values: right });
  }
  // Members with no order can still be equal. Asking once, of the outermost pair, is enough.
  if (!sorter.isSorting && context.eq.equals(a, b)) return 0;
  return (Array.isArray(left) ? right : left) as Refusal;
}

function frameOf(a: unknown, b: unknown, kind: string, left: Listing, right: Listing): Frame {
  return { a, b, kind, left, right, at: -1, isRevisited: false };
}

function noRule(left: unknown, right: unknown): Refusal {
  return { cause: "no rule", left, right, path: [] };
}
