// The rule `no-reordered-field`: reports a field of an order's `struct` that JavaScript moves.

import type { Rule } from "eslint";
import type { Property } from "estree";
import { withTypes } from "../analysis/type-information.js";

/** Returns a key's number if JavaScript lists it before the other keys, and otherwise infinity. */
function integerOf({ key }: Property): number {
  const name = key.type === "Literal" ? String(key.value) : undefined;
  const isInteger = name !== undefined && /^(0|[1-9]\d*)$/.test(name) && Number(name) < 2 ** 32 - 1;
  return isInteger ? Number(name) : Infinity;
}

export const noReorderedField: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: {
      description: "Report an integer field in struct that is compared earlier than it is written",
    },
    schema: [],
    messages: {
      reordered:
        "JavaScript lists integer keys first and ascending, so {{ name }} is compared before a field that is written above it. Use lexicographic, with one struct for each field.",
    },
  },
  create: withTypes((context, { typeOf }) => ({
    CallExpression(node) {
      const [fields] = node.arguments;
      const isStruct = /(^|\.)struct$/.test(context.sourceCode.getText(node.callee));
      // The order of the fields does not matter to an equality.
      if (
        !isStruct ||
        fields?.type !== "ObjectExpression" ||
        !typeOf(node).getProperty("compare")
      ) {
        return;
      }
      let greatest = -1;
      for (const field of fields.properties) {
        const integer = field.type === "Property" ? integerOf(field) : Infinity;
        if (integer < greatest) {
          context.report({ node: field, messageId: "reordered", data: { name: String(integer) } });
        }
        greatest = Math.max(greatest, integer);
      }
    },
  })),
};
