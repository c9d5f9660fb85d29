import type { Rule } from "eslint";
import { objectKindsOf, type ObjectKind } from "./object-kinds.js";
import { typeInformationOf } from "./type-information.js";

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

/** What each kind is called, and the instance that compares it rightly. */
const ADVICE: Record<ObjectKind, { values: string; instance: string; from: string }> = {
  Date: { values: "Dates", instance: "date", from: "@x/ord" },
  Decimal: { values: "Decimals", instance: "decimal", from: "@x/ord-decimal" },
  Temporal: { values: "Temporal values", instance: "temporal", from: "@x/ord-date" },
  array: { values: "arrays", instance: "array(ord)", from: "@x/ord" },
  object: { values: "objects", instance: "contramap(ord, key)", from: "@x/ord" },
};

export const noObjectComparison: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Report < and === on objects that they compare wrongly" },
    schema: [],
    messages: {
      ordering:
        '"{{ operator }}" does not order {{ values }} by value. Use {{ helper }}(a, b, {{ instance }}), with {{ instance }} from {{ from }}.',
      identity:
        '"{{ operator }}" compares {{ values }} by identity. Use {{ not }}{{ instance }}.equals(a, b), with {{ instance }} from {{ from }}.',
    },
  },

  create(context) {
    const types = typeInformationOf(context);
    if (!types) {
      if (!/\.[cm]?tsx?$/.test(context.filename)) return {};
      throw new Error(
        "no-object-comparison: this rule needs type information; set languageOptions.parserOptions.projectService to true",
      );
    }

    return {
      BinaryExpression(node) {
        const { operator } = node;
        const helper = ORDERING.get(operator);
        const not = EQUALITY.get(operator);
        if (helper === undefined && not === undefined) return;
        const left = objectKindsOf(types.typeOf(node.left), types.checker);
        const right = objectKindsOf(types.typeOf(node.right), types.checker);

        const kind = helper
          ? [...left, ...right].find((kind) => kind !== "Date")
          : left.find((kind) => kind !== "array" && kind !== "object" && right.includes(kind));
        if (!kind) return;
        const data = { operator, helper, not, ...ADVICE[kind] };
        context.report({ node, messageId: helper ? "ordering" : "identity", data });
      },
    };
  },
};
