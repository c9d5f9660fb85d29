// The rule `no-unknown-field`: reports a field in `struct` that the rows do not have.

import type { Rule } from "eslint";
import type { Node } from "estree";
import ts from "typescript";
import { receiverOf, SORTS } from "../analysis/calls.js";
import { undeclaredColumnsOf } from "../analysis/sortable-columns.js";
import { elementOf, membersOf } from "../analysis/object-kinds.js";
import { withTypes } from "../analysis/type-information.js";

/** Returns whether a property was declared in a call of `struct`. */
function isFromStruct(property: ts.Symbol): boolean {
  return (property.declarations ?? []).some(({ parent }) => {
    const call = ts.isObjectLiteralExpression(parent) && parent.parent;
    return call && ts.isCallExpression(call) && /(^|\.)struct$/.test(call.expression.getText());
  });
}

/** Structs do not nest deeper than this, unless their type is recursive. */
const MAX_DEPTH = 8;

/** Returns the fields that an instance on `accepted` reads, and that no `row` has. */
function unknownFields(
  accepted: ts.Type,
  row: ts.Type,
  checker: ts.TypeChecker,
  depth: number = 0,
): string[] {
  const rows = membersOf(checker.getNonNullableType(row), checker);
  const isClosed = rows.every(
    (type) => type.getProperties().length > 0 && !type.getStringIndexType(),
  );
  if (!isClosed || depth === MAX_DEPTH) return [];
  const properties = checker.getNonNullableType(accepted).getProperties().filter(isFromStruct);
  return properties.flatMap((property) => {
    const [own, ...others] = rows.flatMap((type) => type.getProperty(property.name) ?? []);
    if (!own) return property.name;
    if (others.length > 0) return [];
    const inner = unknownFields(
      checker.getTypeOfSymbol(property),
      checker.getTypeOfSymbol(own),
      checker,
      depth + 1,
    );
    return inner.map((name) => `${property.name}.${name}`);
  });
}

export const noUnknownField: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Report a field in struct that the rows do not have" },
    schema: [],
    messages: {
      unknown:
        'The rows have no field "{{ name }}", so they all tie on it. Correct the name in struct, or give the instance a type such as Ord<Row>.',
      undeclared:
        'The field "{{ name }}" is not declared in sortable, so this throws. Add it there.',
    },
  },

  create: withTypes((context, { checker, typeOf }) => {
    function check(node: Node, comparison: ts.Type, row: ts.Type): void {
      const [parameter] = comparison.getCallSignatures()[0]?.parameters ?? [];
      if (!parameter) return;
      for (const name of unknownFields(checker.getTypeOfSymbol(parameter), row, checker)) {
        context.report({ node, messageId: "unknown", data: { name } });
      }
    }

    /** Returns the element type of an array or another collection, or else the type itself. */
    function rowOf(type: ts.Type): ts.Type {
      const isIterable = type.getProperties().some(({ name }) => name.startsWith("__@iterator"));
      const [item] = isIterable ? checker.getTypeArguments(type as ts.TypeReference) : [];
      return elementOf(type, checker) ?? item ?? (isIterable ? checker.getAnyType() : type);
    }

    return {
      CallExpression(node) {
        const [first, ...rest] = node.arguments;
        if (!first) return;
        for (const name of undeclaredColumnsOf(node, context)) {
          context.report({ node, messageId: "undeclared", data: { name } });
        }
        const list = receiverOf(node, SORTS);
        const element = list && elementOf(typeOf(list), checker);
        if (element) return check(first, typeOf(first), element);
        if (receiverOf(node, ["equals", "compare"])) {
          return check(node.callee, typeOf(node.callee), typeOf(first));
        }
        // Data comes first and the instance last. A combinator, such as lexicographic, has no data.
        const equalsOf = (argument: Node): ts.Symbol | undefined =>
          typeOf(argument).getProperty("equals");
        for (const argument of rest) {
          const equals = equalsOf(argument);
          if (equals && !equalsOf(first)) {
            check(argument, checker.getTypeOfSymbol(equals), rowOf(typeOf(first)));
          }
        }
      },
    };
  }),
};
