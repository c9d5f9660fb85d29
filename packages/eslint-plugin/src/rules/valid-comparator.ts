// The rule `valid-comparator`: reports a comparator that cannot return all three signs.

import type { Rule } from "eslint";
import type { CallExpression, Node } from "estree";
import { adviceFor, kindsOf } from "../analysis/advice.js";
import { receiverOf, SORTS } from "../analysis/calls.js";
import { elementOf } from "../analysis/object-kinds.js";
import { Signs } from "../analysis/signs.js";
import { typeInformationOf } from "../analysis/type-information.js";

function adviceOn(list: Node, context: Rule.RuleContext): Record<string, string> | undefined {
  const general = { order: "struct({ ... })", instance: "struct", from: "@x/ord" };
  const types = typeInformationOf(context);
  if (!types) return general;
  const type = types.checker.getNonNullableType(types.typeOf(list));
  // Not an array, but another object with a method called `sort`.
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
    const resultsByFunction = new Map<Node, (Node | undefined)[]>();
    const paths: { results: (Node | undefined)[]; ends: Set<string> }[] = [];
    const sorts: [CallExpression, Node][] = [];
    return {
      onCodePathStart: () => void paths.push({ results: [], ends: new Set() }),
      onCodePathSegmentStart: ({ id }) => void paths.at(-1)!.ends.add(id),
      "ReturnStatement:exit"({ argument }) {
        paths.at(-1)!.results.push(argument ?? undefined);
        paths.at(-1)!.ends.clear();
      },
      onCodePathEnd({ returnedSegments }, node) {
        const { results, ends } = paths.pop()!;
        if (node.type === "ArrowFunctionExpression" && node.expression) results.push(node.body);
        else if (returnedSegments.some(({ id }) => ends.has(id))) results.push(undefined);
        if (node.type.includes("Function")) resultsByFunction.set(node, results);
        if (node.type === "Program") sorts.forEach(check);
      },
      CallExpression(node) {
        const list = receiverOf(node, SORTS);
        if (list && node.arguments.length === 1) sorts.push([node, list]);
      },
    };

    function check([call, list]: [CallExpression, Node]): void {
      const comparator = call.arguments[0]!;
      const signs = new Set(new Signs(resultsByFunction, context).ofCall(comparator));
      // A comparator under which all values tie is lawful.
      if (!(signs.has(-1) || signs.has(1)) || signs.size === 3) return;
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
