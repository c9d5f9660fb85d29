// A recursive descent parser for comparison chains such as `a <= b < c and not d == e`.

import { show } from "../errors/show.js";
import type { Source } from "./source.js";
import { tokenAt, type Operand, type Token } from "./tokens.js";

/** One comparison in a chain. Its left operand is the right operand of the previous link. */
export interface Link {
  readonly left: Operand;
  readonly outcomes: number;
  readonly right: Operand;
}

export type Expression =
  | { readonly kind: "chain"; readonly links: readonly Link[] }
  | { readonly kind: "not"; readonly inner: Expression }
  | { readonly kind: "and" | "or"; readonly branches: readonly Expression[] };

const MAX_NESTING = 256;

/**
 * Parses this grammar by recursive descent. Only `not` and parentheses recurse.
 *
 *     or    = and ("or" and)*
 *     and   = term ("and" term)*
 *     term  = "not" term | "(" or ")" | chain
 *     chain = operand (operator operand)+
 */
export function parse(source: Source, allowsLiterals: boolean): Expression {
  let previous: Token | undefined;
  let token = tokenAt(source, 0);

  const is = (kind: Token["kind"]): boolean => token.kind === kind;
  const fail = (problem: string, at: Token = token): never => source.fail(problem, at.offset);

  function take(): Token {
    previous = token;
    token = tokenAt(source, token.offset + token.text.length);
    return previous;
  }

  function parseJunction(kind: "and" | "or", depth: number): Expression {
    const branches: Expression[] = [];
    do branches.push(kind === "or" ? parseJunction("and", depth) : parseTerm(depth));
    while (is(kind) && take());
    return branches.length === 1 ? branches[0]! : { kind, branches };
  }

  function parseTerm(depth: number): Expression {
    if (!is("not") && !is("(")) return parseChainedComparison();
    if (depth === MAX_NESTING) fail(`nesting is deeper than ${MAX_NESTING}; split the expression`);
    const opening = take();
    if (opening.kind === "not") return { kind: "not", inner: parseTerm(depth + 1) };
    const inner = parseJunction("or", depth + 1);
    if (is("end")) fail('unclosed parenthesis; add ")"', opening);
    expect(")");
    return inner;
  }

  function parseChainedComparison(): Expression {
    const start = token;
    let left = operand();
    const links: Link[] = [];
    while (token.kind === "operator") {
      const { outcomes } = token;
      take();
      const right = operand();
      links.push({ left, outcomes, right });
      left = right;
    }
    if (is("operand")) fail("missing operator between two operands");
    if (links.length === 0) {
      fail("a single operand is not a comparison; compare it with something", start);
    }
    return { kind: "chain", links };
  }

  function operand(): Operand {
    if (token.kind !== "operand") return fail(missingOperand(previous, token));
    const { operand, text } = token;
    if (operand.index < 0 && !allowsLiterals) {
      fail(`only the compare tag takes number literals (${show(text)}); interpolate the value`);
    }
    take();
    return operand;
  }

  function expect(kind: ")" | "end"): void {
    if (is(kind)) return void take();
    if (is(")")) fail('unmatched ")"; remove it or add "("');
    if (is("operator")) fail(`the result of a comparison cannot be compared with "${token.text}"`);
    fail('missing "and" or "or" between two comparisons');
  }

  const expression = parseJunction("or", 0);
  expect("end");
  return expression;
}

function missingOperand(previous: Token | undefined, token: Token): string {
  if (previous?.kind === "operator") {
    return token.kind === "operator"
      ? `missing operand between "${previous.text}" and "${token.text}"`
      : `missing operand after "${previous.text}"`;
  }
  if (token.kind === "operator") return `missing operand before "${token.text}"`;
  if (previous) return `missing comparison after "${previous.text}"`;
  return token.kind === "end"
    ? "the expression is empty"
    : `missing comparison before "${token.text}"`;
}
