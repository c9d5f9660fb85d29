// The deep order's comparator: an iterative depth-first traversal with cycle detection.

import type { Eq } from "@x/eq";
import { PairMap } from "@x/internal/collections";
import { extraFieldsOf, kindOf, type ByMembers } from "@x/internal/kinds";
import { identity } from "@x/internal/plan";
import { isObject } from "@x/internal/values";
import { compareBuiltIn, compareNumbers } from "../primitives.js";
import type { Ordering } from "../../ord.js";
import { compareFlat } from "./flat.js";
import { listFields, stepOf, type Frame, type Children } from "./frames.js";
import { MemberSorter } from "./members.js";
import { compareContents, comparePrimitives, rankOf, UNRANKED } from "./ranks.js";
import { errorFor, type Failure } from "./failure.js";
import type { RuleSet } from "./rule-set.js";

/** The state of one call of `compare`. */
interface Context {
  readonly eq: Eq<unknown>;
  readonly rules: RuleSet | undefined;
  sorter?: MemberSorter;
}

/** The traversal starts to record visited pairs only after this many steps. */
const UNTRACKED_STEPS = 256;

export function compareDeep(
  a: unknown,
  b: unknown,
  eq: Eq<unknown>,
  rules: RuleSet | undefined,
): Ordering {
  const quick = rules ? undefined : compareFlat(a, b);
  if (quick !== undefined) return quick;
  const result = walk(a, b, { eq, rules });
  if (typeof result === "object") throw errorFor(result);
  return result;
}

/** Compares children depth first up to the first difference, on an explicit stack. */
function walk(a: unknown, b: unknown, context: Context): Ordering | Failure {
  const frames: Frame[] = [];
  let visited: PairMap<Frame> | undefined;
  for (let steps = 0; ; steps++) {
    const earlier = visited?.get(a, b);
    if (earlier) earlier.isRevisited = true;
    const outcome = earlier ? 0 : open(a, b, context);
    if (typeof outcome === "object" && "kind" in outcome) {
      frames.push(outcome);
      if (steps > UNTRACKED_STEPS) (visited ??= new PairMap()).set(a, b, outcome);
    } else if (outcome) return conclude(outcome, frames);

    const order = advance(frames);
    if (order) return conclude(order, frames);
    const frame = frames.at(-1);
    if (!frame) return 0;
    a = frame.left.values[frame.at];
    b = frame.right.values[frame.at];
  }
}

/** Advances to the next pair of children, unless a key or a length decides first. */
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

/**
 * A pair that was assumed to tie while still on the stack is a cycle, and the assumption has
 * failed.
 */
function conclude(outcome: Ordering | Failure, frames: Frame[]): Ordering | Failure {
  const depth = frames.findIndex((frame) => frame.isRevisited);
  if (depth >= 0) {
    const { a, b } = frames[depth]!;
    // Recording starts late, so the cycle may have been followed before this frame.
    const first = frames.findIndex((frame) => frame.a === a && frame.b === b);
    return {
      cause: "cycle",
      left: a,
      right: b,
      path: frames.slice(0, first).map(stepOf),
    };
  }
  if (typeof outcome === "number") return outcome;
  return { ...outcome, path: [...frames.map(stepOf), ...outcome.path] };
}

/** Compares the top level of two values. Returns a frame for two containers of the same kind. */
function open(a: unknown, b: unknown, context: Context): Ordering | Failure | Frame {
  const result = context.rules?.apply(a, b) ?? [a, b];
  if (typeof result !== "object") return result === "unranked" ? noRule(a, b) : result;
  const [x, y] = result;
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
    case "children":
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
): Ordering | Failure | Frame {
  // A Set or Map with extra fields is treated as a class instance.
  const hasExtras = (collection: object): boolean =>
    Object.keys(extraFieldsOf(collection, kindOf(collection) as ByMembers)).length > 0;
  if (hasExtras(x) || hasExtras(y)) {
    return context.eq.equals(a, b) ? 0 : noRule(x, y);
  }

  const sorter = (context.sorter ??= new MemberSorter(
    (left, right) => walk(left, right, context),
    context.rules?.structureOf ?? identity,
  ));
  const left = sorter.sorted(x, kind);
  const right = sorter.sorted(y, kind);
  if (Array.isArray(left) && Array.isArray(right)) {
    return frameOf(a, b, kind.name, { values: left }, { values: right });
  }
  // Members with no order can still be equal. It is enough to test the outermost pair.
  if (!sorter.isSorting && context.eq.equals(a, b)) return 0;
  return (Array.isArray(left) ? right : left) as Failure;
}

function frameOf(a: unknown, b: unknown, kind: string, left: Children, right: Children): Frame {
  return { a, b, kind, left, right, at: -1, isRevisited: false };
}

function noRule(left: unknown, right: unknown): Failure {
  return { cause: "no rule", left, right, path: [] };
}
