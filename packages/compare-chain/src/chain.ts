// The `chain` and `compare` template tags, which parse each call site once and cache the result.

import { checkOrder } from "@x/internal/arguments";
import { show } from "@x/internal/errors";
import { parseChain, sourceOf, type Expression } from "@x/internal/chain";
import { deep, type OrdLike } from "@x/ord";
import { evaluate, outcomeOf } from "./evaluate.js";
import { ORDER } from "./checks.js";

/** A template tag that evaluates comparisons between operands of type `A`. */
export interface ComparisonTag<A> {
  /** Throws a `SyntaxError` with an `offset` if the text is not a comparison. */
  (strings: TemplateStringsArray, ...operands: readonly A[]): boolean;
}

/**
 * A parsed template. For the common `${a} < ${b} < ${c}`, its two operators are stored for a fast
 * path.
 */
interface CallSite {
  readonly strings: TemplateStringsArray | undefined;
  readonly expression: Expression;
  readonly first: number;
  readonly second: number;
}

function parseCallSite(
  name: string,
  strings: TemplateStringsArray,
  allowsLiterals: boolean,
): CallSite {
  if (!Array.isArray(strings)) {
    throw new TypeError(
      `${name}: expected a template (${show(strings)}); write the tag before a backtick`,
    );
  }
  // A string with a malformed escape has only its raw text.
  const texts = strings.map((text: string | undefined, i) => text ?? strings.raw[i]!);
  const expression = parseChain(sourceOf(name, texts), allowsLiterals);
  const isTriple =
    expression.kind === "chain" && expression.links.length === 2 && strings.length === 4;
  const [first = 0, second = 0] = isTriple ? expression.links.map((link) => link.outcomes) : [];
  // JavaScript passes one frozen array per call site. Any other array might change, and is not
  // cached.
  return { strings: Object.isFrozen(strings) ? strings : undefined, expression, first, second };
}

function createTag(
  name: string,
  ord: OrdLike<unknown>,
  allowsLiterals: boolean,
): ComparisonTag<unknown> {
  const sites = new WeakMap<TemplateStringsArray, CallSite>();
  let last: CallSite | undefined;

  function find(strings: TemplateStringsArray): CallSite {
    let site = sites.get(strings);
    if (!site) {
      site = parseCallSite(name, strings, allowsLiterals);
      if (site.strings) sites.set(strings, site);
    }
    return (last = site);
  }

  const tag: ComparisonTag<unknown> = (strings, ...operands) => {
    const { first, second, expression } = last && last.strings === strings ? last : find(strings);
    if (!first) return evaluate(expression, operands, ord);
    return (
      (first & outcomeOf(operands[0], operands[1], ord)) !== 0 &&
      (second & outcomeOf(operands[1], operands[2], ord)) !== 0
    );
  };
  return Object.defineProperty(tag, ORDER, { value: ord });
}

/**
 * Creates a template tag in which comparisons chain as they do in mathematics, under `ord`.
 *
 * The operators are `< <= > >= == !=`, then `not`, `and` and `or`, with parentheses. An
 * interpolated string is a value, never syntax. Each call site is parsed once.
 *
 * @example
 * ```ts
 * import { natural } from "@x/ord";
 *
 * const versions = chain(natural);
 * versions`${"1.9"} <= ${"1.10"} < ${"2.0"}`; // => true
 * ```
 */
export function chain<A>(ord: OrdLike<A>): ComparisonTag<A> {
  checkOrder("chain", ord);
  return createTag("chain", ord as OrdLike<unknown>, false);
}

/**
 * The {@link chain} of `deep` from `@x/ord`, which also accepts number literals.
 *
 * `deep` orders values of different types rather than throwing: `"5"` is greater than every number.
 * For operands that might have the wrong type, use `chain(number)`.
 *
 * @example
 * ```ts
 * const [x, limit] = [3, 10];
 * compare`0 <= ${x} < ${limit} and not ${x} == 5`; // => true
 * ```
 */
export const compare: ComparisonTag<unknown> = /* @__PURE__ */ createTag("compare", deep, true);
