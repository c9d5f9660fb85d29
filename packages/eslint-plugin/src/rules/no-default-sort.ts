// The rule `no-default-sort`: reports a sort with no comparator, which orders values as text.

import type { Rule } from "eslint";
import type { CallExpression } from "estree";
import { ADVICE, adviceFor, kindsOf, type Kind } from "../analysis/advice.js";
import { receiverOf, SORTS } from "../analysis/calls.js";
import { importFor } from "../analysis/imports.js";
import { elementOf } from "../analysis/object-kinds.js";
import { withTypes } from "../analysis/type-information.js";

/**
 * Suggests passing and importing the instance. Arrays and objects need a choice that only the user
 * can make.
 */
function suggestionsFor(
  node: CallExpression,
  kind: Kind,
  isOptional: boolean,
  context: Rule.RuleContext,
): Rule.SuggestionReportDescriptor[] {
  const { sourceCode } = context;
  const isModule = sourceCode.ast.sourceType === "module" && !/\.c[jt]s$/.test(context.filename);
  const isOneName = /^\w+$/.test(ADVICE[kind].instance);
  if (!isOneName || !isModule || node.arguments.length > 0) return [];
  const instance = importFor(ADVICE[kind].instance, ADVICE[kind].from, node, context);
  const nullsLast = isOptional ? importFor("nullsLast", "@x/ord", node, context) : undefined;
  const order = nullsLast ? `${nullsLast.local}(${instance.local})` : instance.local;
  // A directive such as "use client" must stay first.
  const first = sourceCode.ast.body.find(
    (statement) => !("directive" in statement && statement.directive),
  )!;
  const fix: Rule.ReportFixer = (fixer) => [
    fixer.insertTextBefore(first, instance.statement + (nullsLast?.statement ?? "")),
    fixer.insertTextBefore(sourceCode.getLastToken(node)!, `${order}.compare`),
  ];
  return [{ messageId: "pass", data: { order }, fix }];
}

export const noDefaultSort: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Report a sort with no comparator, of anything but text" },
    hasSuggestions: true,
    schema: [],
    messages: {
      asText:
        "With no comparator, {{ values }} are sorted as text. Pass {{ order }}.compare, with {{ instance }} from {{ from }}.",
      pass: "Pass {{ order }}.compare.",
    },
  },

  create: withTypes((context, { checker, typeOf }) => ({
    CallExpression(node) {
      const list = receiverOf(node, SORTS);
      const [comparator] = node.arguments;
      if (
        !list ||
        (comparator && !(comparator.type === "Identifier" && comparator.name === "undefined"))
      ) {
        return;
      }
      const element = elementOf(typeOf(list), checker);
      const kinds = element ? kindsOf(element, checker) : [];
      // "false" sorts before "true", so booleans are ordered correctly.
      const kind = kinds.find((kind) => kind !== "string" && kind !== "boolean");
      if (!element || !kind) return;
      const advice = adviceFor(kind, [element], checker);
      if (kinds.length > 1) {
        const data = {
          values: "values of mixed types",
          order: "deep",
          instance: "deep",
          from: "@x/ord",
        };
        return context.report({ node, messageId: "asText", data });
      }
      const suggest = suggestionsFor(node, kind, advice.order !== advice.instance, context);
      context.report({ node, messageId: "asText", data: advice, suggest });
    },
  })),
};
