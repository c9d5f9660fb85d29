import type { Rule } from "eslint";
import type { BinaryExpression } from "estree";
import { adviceFor, isValueObject } from "./advice.js";
import { objectKindsOf } from "./object-kinds.js";
import { withTypes } from "./type-information.js";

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

/** Whether identity is only a quick way out, as in `a === b || a.getTime() === b.getTime()`. */
function isShortcut(
  node: BinaryExpression & Rule.NodeParentExtension,
  { sourceCode }: Rule.RuleContext,
): boolean {
  const joiner = node.operator.startsWith("!") ? "&&" : "||";
  const spell = (part: Rule.Node | BinaryExpression["left"]): string =>
    ` ${sourceCode
      .getTokens(part)
      .map(({ value }) => value)
      .join(" ")} `;
  let whole: Rule.Node = node;
  while (whole.parent?.type === "LogicalExpression" && whole.parent.operator === joiner) {
    const right: BinaryExpression["right"] = whole.parent.right;
    const rest = spell(right);
    const readsBoth = rest.includes(spell(node.left)) && rest.includes(spell(node.right));
    if (right !== whole && readsBoth) return true;
    whole = whole.parent;
  }
  // Or as in `if (a === b) return 0;`, before both are looked into.
  const { parent } = whole;
  if (joiner !== "||" || parent?.type !== "IfStatement") return false;
  const after = spell(parent.parent).split(spell(parent))[1] ?? "";
  const givesTie = /^( \{)? return (0|true) /.test(spell(parent.consequent as Rule.Node));
  return (
    givesTie &&
    [node.left, node.right].every((operand) =>
      [".", ",", ")"].some((next) => after.includes(`${spell(operand)}${next} `)),
    )
  );
}

export const noObjectComparison: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Report < and === on objects that they compare wrongly" },
    schema: [],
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
      if (!kind || (!helper && isShortcut(node, context))) return;
      const data = { operator, helper, not, ...adviceFor(kind, types, checker) };
      context.report({ node, messageId: helper ? "ordering" : "identity", data });
    },
  })),
};
