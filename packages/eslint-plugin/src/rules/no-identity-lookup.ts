// The rule `no-identity-lookup`: reports searching for a date or an exact number by identity.

import type { Rule } from "eslint";
import type { Node } from "estree";
import ts from "typescript";
import {
  ADVICE,
  adviceFor,
  isFromLibrary,
  isValueObject,
  kindsOf,
  type Kind,
} from "../analysis/advice.js";
import { constantOf, receiverOf } from "../analysis/calls.js";
import { identityTestOf } from "../analysis/identity-calls.js";
import { isOneMissing } from "../analysis/missing-operand.js";
import { elementOf, membersOf } from "../analysis/object-kinds.js";
import { isShortcut } from "../analysis/shortcut.js";
import { withTypes } from "../analysis/type-information.js";

/**
 * Returns whether a value of this type may represent a Decimal or a Date, rather than a marker such
 * as "never".
 */
function mayRepresent(kind: Kind, type: ts.Type): boolean {
  if (kind !== "Decimal") return (type.flags & (ts.TypeFlags.Number | ts.TypeFlags.String)) !== 0;
  if (type.isStringLiteral()) return /^[+-]?\.?\d/.test(type.value);
  return (
    (type.flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike | ts.TypeFlags.String)) !== 0
  );
}

/** Returns whether a type is a Map or a Set, and the type of its keys. */
function collectionOf(
  type: ts.Type,
  checker: ts.TypeChecker,
): { name: string; key: ts.Type } | undefined {
  const present = checker.getNonNullableType(type);
  const [, name] = /^(?:Readonly)?(Map|Set)$/.exec(present.getSymbol()?.name ?? "") ?? [];
  const key = name && checker.getTypeArguments(present as ts.TypeReference)[0];
  // The collections of other libraries, such as Immutable, may compare by value.
  const isBuiltIn = present.getProperty("equals") === undefined;
  return name && key && isBuiltIn ? { name, key } : undefined;
}

export const noIdentityLookup: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Report looking for a date or an exact number by identity" },
    schema: [],
    messages: {
      search:
        "This finds {{ values }} by identity. Search with {{ order }}.equals, with {{ instance }} from {{ from }}.",
      collection:
        "A {{ name }} holds {{ values }} by identity. Use Hash{{ name }} from @x/eq under {{ order }}, with {{ instance }} from {{ from }}.",
      cases:
        "A switch matches {{ values }} by identity. Test each case with {{ order }}.equals, with {{ instance }} from {{ from }}.",
      identity:
        '"{{ name }}" compares {{ values }} by identity. Use {{ order }}.equals(a, b), with {{ instance }} from {{ from }}.',
      unlike:
        '"{{ operator }}" never finds {{ values }} equal to a number or text. Use {{ instance }}.equals(a, b), with {{ instance }} from {{ from }}.',
    },
  },

  create: withTypes((context, { checker, typeOf }) => {
    const valueKindsOf = (type: ts.Type): Kind[] => kindsOf(type, checker).filter(isValueObject);

    /** Reports if all the `types` may be the same kind of value object. */
    function check(
      node: Node,
      messageId: string,
      types: readonly ts.Type[],
      name: string = "",
    ): void {
      const kind = valueKindsOf(types[0]!).find((kind) =>
        types.every((type) => valueKindsOf(type).includes(kind)),
      );
      if (kind) {
        context.report({ node, messageId, data: { name, ...adviceFor(kind, types, checker) } });
      }
    }

    return {
      CallExpression(node) {
        const list = receiverOf(node, ["includes", "indexOf", "lastIndexOf"]);
        const element = list && elementOf(typeOf(list), checker);
        if (element && node.arguments[0]) {
          check(node, "search", [element, typeOf(node.arguments[0])]);
        }
        const test = identityTestOf(node, context);
        if (test) check(node, "identity", test.operands.map(typeOf), test.name);
        const holder = receiverOf(node, ["has", "get", "delete"]);
        const collection = holder && collectionOf(typeOf(holder), checker);
        // A collection that is constructed in this file has already been reported there.
        if (
          collection &&
          node.arguments[0] &&
          constantOf(holder, context).type !== "NewExpression"
        ) {
          check(node, "collection", [collection.key, typeOf(node.arguments[0])], collection.name);
        }
      },
      NewExpression(node) {
        const collection = collectionOf(typeOf(node), checker);
        if (collection) check(node, "collection", [collection.key], collection.name);
      },
      SwitchStatement({ discriminant, cases }) {
        const tests = cases.flatMap(({ test }) => (test ? typeOf(test) : []));
        const test = tests.find((type) => valueKindsOf(type).length > 0);
        if (test) check(discriminant, "cases", [typeOf(discriminant), test]);
      },
      BinaryExpression(node) {
        if (!/^[=!]==?$/.test(node.operator)) return;
        const types = [typeOf(node.left), typeOf(node.right)];
        const [left, right] = types.map(valueKindsOf) as [Kind[], Kind[]];
        if (left.length > 0 && right.length > 0) {
          // no-object-comparison handles Dates, Decimals and Temporal values.
          const isHarmless = isOneMissing(node, context) || isShortcut(node, context, false);
          if (left.some(isFromLibrary) && !isHarmless) {
            check(node, "identity", types, node.operator);
          }
          return;
        }
        // `==` converts the object, and so may be correct.
        if (left.length + right.length === 0 || node.operator.length < 3) return;
        const kind = left[0] ?? right[0]!;
        if (
          (kind !== "Date" && kind !== "Decimal") ||
          !membersOf(types[left[0] ? 1 : 0]!, checker).some((type) => mayRepresent(kind, type))
        ) {
          return;
        }
        const mixed =
          kind === "Decimal"
            ? { instance: "decimalLike" }
            : { instance: "instant", from: "@x/ord-date" };
        context.report({
          node,
          messageId: "unlike",
          data: { operator: node.operator, ...ADVICE[kind], ...mixed },
        });
      },
    };
  }),
};
