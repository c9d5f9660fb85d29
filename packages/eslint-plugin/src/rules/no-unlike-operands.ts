// The rule `no-unlike-operands`: reports a `compare` chain between values of different types.

import { parseTemplate, type Expression, type Link, type Operand } from "@x/internal/chain";
import type { Rule } from "eslint";
import { ADVICE, kindsOf, type Kind } from "../analysis/advice.js";
import { kindOfTag } from "../analysis/tags.js";
import { withTypes } from "../analysis/type-information.js";

function linksIn(expression: Expression): readonly Link[] {
  if (expression.kind === "not") return linksIn(expression.inner);
  return expression.kind === "chain" ? expression.links : expression.branches.flatMap(linksIn);
}

/** `deep` orders numbers and bigints together, and a wide object type may hold any object. */
function areAlike(a: Kind, b: Kind): boolean {
  const isNumeric = (kind: Kind): boolean => kind === "number" || kind === "bigint";
  const isObject = (kind: Kind): boolean =>
    !isNumeric(kind) && kind !== "string" && kind !== "boolean";
  return (
    a === b ||
    (isNumeric(a) && isNumeric(b)) ||
    ([a, b].includes("object") && isObject(a) && isObject(b))
  );
}

export const noUnlikeOperands: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Report a compare chain between values of different types" },
    schema: [],
    messages: {
      unlike:
        "compare orders {{ left }} and {{ right }} by their type, so the answer is always the same. Use chain({{ instance }}), with {{ instance }} from {{ from }}.",
    },
  },

  create: withTypes((context, { checker, typeOf }) => ({
    TaggedTemplateExpression(node) {
      if (kindOfTag(node.tag, context) !== "compare") return;
      const parsed = parseTemplate("compare", node.quasi.quasis, context.sourceCode.text);
      // valid-chain reports that.
      if ("error" in parsed) return;
      const kindsAt = ({ index }: Operand): Kind[] =>
        index < 0 ? ["number"] : kindsOf(typeOf(node.quasi.expressions[index]!), checker);
      for (const link of linksIn(parsed)) {
        const [left, right] = [kindsAt(link.left), kindsAt(link.right)];
        if (!left[0] || !right[0] || left.some((a) => right.some((b) => areAlike(a, b)))) continue;
        const advice = [...left, ...right].includes("Date")
          ? { instance: "instant", from: "@x/ord-date" }
          : [...left, ...right].every((kind) => /^(number|bigint|string|Decimal)$/.test(kind))
            ? { instance: "decimalLike", from: "@x/ord-decimal" }
            : ADVICE[left[0]];
        const data = { ...advice, left: ADVICE[left[0]].values, right: ADVICE[right[0]].values };
        context.report({ node, messageId: "unlike", data });
      }
    },
  })),
};
