// The rule `no-object-comparison`: reports `<` and `===` on objects that they compare wrongly.

import type { Rule } from "eslint";
import { adviceFor, isValueObject } from "../analysis/advice.js";
import { isOneMissing } from "../analysis/missing-operand.js";
import { objectKindsOf } from "../analysis/object-kinds.js";
import { isShortcut } from "../analysis/shortcut.js";
import { withTypes } from "../analysis/type-information.js";

const ORDERING = new Map([
  ["<", "lt"],
  ["<=", "lte"],
  [">", "gt"],
  [">=", "gte"],
]);

const EQUALITY = new Map([
  ["===", ""],
  ["==", ""],
  ["!==", "!"],
  ["!=", "!"],
]);

export const noObjectComparison: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Report < and === on objects that they compare wrongly" },
    schema: [
      {
        type: "object",
        properties: { trustShortcuts: { type: "boolean" } },
        additionalProperties: false,
      },
    ],
    messages: {
      ordering:
        '"{{ operator }}" does not order {{ values }} by value. Use {{ helper }}(a, b, {{ order }}), with {{ instance }} from {{ from }}.',
      identity:
        '"{{ operator }}" compares {{ values }} by identity. Use {{ not }}{{ order }}.equals(a, b), with {{ instance }} from {{ from }}.',
    },
  },

  create: withTypes((context, { checker, typeOf }) => ({
    BinaryExpression(node) {
      const { operator } = node;
      const helper = ORDERING.get(operator);
      const not = EQUALITY.get(operator);
      if (helper === undefined && not === undefined) return;
      const types = [typeOf(node.left), typeOf(node.right)] as const;
      const left = objectKindsOf(types[0], checker);
      const right = objectKindsOf(types[1], checker);

      const kind = helper
        ? [...left, ...right].find((kind) => kind !== "Date")
        : left.find((kind) => isValueObject(kind) && right.includes(kind));
      if (!kind) return;
      const [{ trustShortcuts = false } = {}] = context.options as [{ trustShortcuts?: boolean }?];
      if (!helper && (isOneMissing(node, context) || isShortcut(node, context, trustShortcuts))) {
        return;
      }
      const data = { operator, helper, not, ...adviceFor(kind, types, checker) };
      context.report({ node, messageId: helper ? "ordering" : "identity", data });
    },
  })),
};
