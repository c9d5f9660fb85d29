// Sign analysis: finds which signs a comparator can return. An expression that is not understood
// may have any.
import type { Rule } from "eslint";
import type { BinaryExpression, MemberExpression, Node } from "estree";
import { constantOf, variableOf } from "./calls.js";

/** The return expressions of each function in a file. Reaching its end returns `undefined`. */
export type Results = ReadonlyMap<Node, readonly (Node | undefined)[]>;

const ANY = [-1, 0, 1];
const BOOLEAN_OPERATOR = /^([<>]=?|[=!]==?)$/;

export class Signs {
  /** The nodes being analysed, innermost last. Reaching one of them again is recursion. */
  readonly #open: Node[] = [];
  readonly #known = new Map<Node, number[]>();

  constructor(
    private readonly results: Results,
    private readonly context: Rule.RuleContext,
  ) {}

  /** Returns the signs that calling `callee` can produce. */
  ofCall(callee: Node): number[] {
    const target = this.#functionOf(callee);
    const results = target && this.results.get(target);
    if (!results) return ANY;
    return this.#once(target, () => results.flatMap((result) => this.#of(result, target)));
  }

  #once(node: Node, find: () => number[]): number[] {
    if (this.#open.includes(node)) return ANY;
    if (!this.#known.has(node)) {
      this.#open.push(node);
      this.#known.set(node, [...new Set(find())]);
      this.#open.pop();
    }
    return this.#known.get(node)!;
  }

  /** Resolves an expression to a function in this file, if possible. */
  #functionOf(expression: Node): Node | undefined {
    const node = constantOf(expression, this.context);
    if (node.type === "MemberExpression") {
      const member = memberOf(node, this.context);
      return member && constantOf(member, this.context);
    }
    if (node.type !== "CallExpression") return node;
    // A comparator factory, as in `rows.sort(byField("name"))`.
    const [returned, ...others] = this.results.get(constantOf(node.callee, this.context)) ?? [];
    return returned && others.length === 0 ? constantOf(returned, this.context) : undefined;
  }

  /** Returns the signs of an expression in the function `within`, as a sort interprets them. */
  #of(expression: Node | undefined, within: Node): number[] {
    if (!expression) return [0];
    const node = constantOf(expression, this.context);
    if (this.results.has(node)) return ANY;
    return this.#once(node, () => this.#ofKind(node, within));
  }

  #ofKind(node: Node, within: Node): number[] {
    const of = (inner: Node | undefined): number[] => this.#of(inner, within);
    switch (node.type) {
      case "Literal":
        return [Math.sign(Number(node.value)) || 0];
      case "ConditionalExpression":
        return [...of(node.consequent), ...of(node.alternate)];
      case "BinaryExpression":
        if (node.operator === "*") return this.#ofProduct(node, within);
        return BOOLEAN_OPERATOR.test(node.operator) ? [0, 1] : ANY;
      case "LogicalExpression":
        // `left || right` is zero only where `right` is.
        return [
          ...of(node.left).filter((sign) => sign !== 0 || node.operator !== "||"),
          ...of(node.right),
        ];
      case "UnaryExpression":
        if (node.operator === "-") return of(node.argument).map((sign) => 0 - sign);
        return node.operator === "+" ? of(node.argument) : node.operator === "!" ? [0, 1] : ANY;
      case "CallExpression":
        return node.callee.type === "Identifier" && node.callee.name === "Number"
          ? of(node.arguments[0])
          : this.ofCall(node.callee);
      default:
        return ANY;
    }
  }

  /** A factor that does not depend on the two values can only reverse the order. */
  #ofProduct({ left, right }: BinaryExpression, within: Node): number[] {
    const [lefts, rights] = [left, right].map((factor) => {
      const signs = this.#of(factor, within);
      return signs.length === ANY.length && this.#isFixed(factor, within) ? [-1, 1] : signs;
    });
    return lefts!.flatMap((a) => rights!.map((b) => a * b || 0));
  }

  #isFixed(factor: Node, within: Node): boolean {
    const node = constantOf(factor, this.context);
    const [start, end] = within.range!;
    return this.context.sourceCode.getTokens(node).every(({ type, value }) => {
      const [declared] =
        (type === "Identifier" && variableOf(value, node, this.context)?.identifiers) || [];
      return !declared || declared.range![0] < start || declared.range![0] >= end;
    });
  }
}

/** Returns the initialiser of `holder.name` in an object literal or a class of this file. */
function memberOf(node: MemberExpression, context: Rule.RuleContext): Node | undefined {
  const { object, property, computed } = node;
  if (computed || !("name" in property)) return undefined;
  const holder =
    object.type === "ThisExpression"
      ? context.sourceCode
          .getAncestors(node)
          .reverse()
          .find(({ type }) => /^(Class(Declaration|Expression)|ObjectExpression)$/.test(type))
      : constantOf(object, context);
  const members =
    holder?.type === "ObjectExpression"
      ? holder.properties
      : holder?.type === "ClassDeclaration" || holder?.type === "ClassExpression"
        ? holder.body.body
        : [];
  const member = members.find(
    (each) => "key" in each && "name" in each.key && each.key.name === property.name,
  );
  return member && "value" in member ? (member.value ?? undefined) : undefined;
}
