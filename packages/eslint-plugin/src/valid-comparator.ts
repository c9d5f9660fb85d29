import type { Rule } from "eslint";
import type { CallExpression, Node } from "estree";
import { adviceFor, kindsOf } from "./advice.js";
import { definitionOf, receiverOf, SORTS } from "./calls.js";
import { elementOf } from "./object-kinds.js";
import { typeInformationOf } from "./type-information.js";

const ANY = [-1, 0, 1];
const GIVES_BOOLEAN = /^([<>]=?|[=!]==?)$/;

/** The signs that an expression can have, as a sort reads it. */
function signsOf(node: Node | null | undefined): number[] {
  switch (node?.type) {
    case undefined:
      return [0];
    case "Literal":
      return [Math.sign(Number(node.value)) || 0];
    case "ConditionalExpression":
      return [...signsOf(node.consequent), ...signsOf(node.alternate)];
    case "BinaryExpression":
      return GIVES_BOOLEAN.test(node.operator) ? [0, 1] : ANY;
    case "LogicalExpression":
      // `left || right` is zero only where `right` is.
      return [
        ...signsOf(node.left).filter((sign) => sign !== 0 || node.operator !== "||"),
        ...signsOf(node.right),
      ];
    case "UnaryExpression":
      if (node.operator === "-") return signsOf(node.argument).map((sign) => 0 - sign);
      return node.operator === "+" ? signsOf(node.argument) : node.operator === "!" ? [0, 1] : ANY;
    case "CallExpression":
      return node.callee.type === "Identifier" && node.callee.name === "Number"
        ? signsOf(node.arguments[0])
        : ANY;
    default:
      return ANY;
  }
}

/** The function that a comparator is, if it is written in this file. */
function functionOf(comparator: Node, context: Rule.RuleContext): Node | null | undefined {
  if (comparator.type !== "Identifier") return comparator;
  const definition = definitionOf(comparator, context);
  if (definition?.type === "FunctionName") return definition.node;
  return definition?.type === "Variable" && definition.parent.kind === "const"
    ? definition.node.init
    : undefined;
}

function adviceOn(list: Node, context: Rule.RuleContext): Record<string, string> | undefined {
  const general = { order: "struct({ ... })", instance: "struct", from: "@x/ord" };
  const types = typeInformationOf(context);
  if (!types) return general;
  const type = types.checker.getNonNullableType(types.typeOf(list));
  // Something else that has a method called `sort`.
  if (type.getProperties().length > 0 && !type.getNumberIndexType()) return undefined;
  const element = elementOf(type, types.checker);
  const [kind, other] = element ? kindsOf(element, types.checker) : [];
  return element && kind && !other ? adviceFor(kind, [element], types.checker) : general;
}

export const validComparator: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Report a comparator that cannot say less, equal and greater" },
    schema: [],
    messages: {
      unlawful:
        "This comparator never returns {{ lacking }}, so the result depends on the engine. Pass {{ order }}.compare, with {{ instance }} from {{ from }}.",
    },
  },

  create(context) {
    const signsByFunction = new Map<Node, Set<number>>();
    const paths: { signs: Set<number>; ends: Set<string> }[] = [];
    const sorts: [CallExpression, Node][] = [];
    return {
      onCodePathStart: () => void paths.push({ signs: new Set(), ends: new Set() }),
      onCodePathSegmentStart: ({ id }) => void paths.at(-1)!.ends.add(id),
      ReturnStatement({ argument }) {
        for (const sign of signsOf(argument)) paths.at(-1)!.signs.add(sign);
        paths.at(-1)!.ends.clear();
      },
      onCodePathEnd({ returnedSegments }, node) {
        const { signs, ends } = paths.pop()!;
        const isBrief = node.type === "ArrowFunctionExpression" && node.expression;
        // Running off the end gives `undefined`, which a sort reads as a tie.
        const runsOff = returnedSegments.some(({ id }) => ends.has(id));
        for (const sign of isBrief ? signsOf(node.body) : runsOff ? [0] : []) signs.add(sign);
        if (node.type.includes("Function")) signsByFunction.set(node, signs);
        if (node.type === "Program") sorts.forEach(check);
      },
      CallExpression(node) {
        const list = receiverOf(node, SORTS);
        if (list && node.arguments.length === 1) sorts.push([node, list]);
      },
    };

    function check([call, list]: [CallExpression, Node]): void {
      const comparator = call.arguments[0]!;
      const signs = signsByFunction.get(functionOf(comparator, context)!);
      // A comparator under which all values tie is lawful.
      if (!signs || !(signs.has(-1) || signs.has(1)) || signs.size === 3) return;
      const lacking = !signs.has(-1)
        ? "a negative number"
        : !signs.has(1)
          ? "a positive number"
          : "0 for a tie";
      const advice = adviceOn(list, context);
      if (advice) {
        context.report({ node: comparator, messageId: "unlawful", data: { lacking, ...advice } });
      }
    }
  },
};
