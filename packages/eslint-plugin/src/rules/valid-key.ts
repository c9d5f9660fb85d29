// The rule `valid-key`: reports a key that compiles, but does not do what it seems to.

import type { Rule } from "eslint";
import type { CallExpression, Node } from "estree";
import ts from "typescript";
import { constantOf, definitionOf } from "../analysis/calls.js";
import { membersOf } from "../analysis/object-kinds.js";
import { withTypes } from "../analysis/type-information.js";

/** Returns the name under which `@x/eq` or `@x/ord` exports the function that is called. */
function exportCalledBy(node: Node, context: Rule.RuleContext): string | undefined {
  if (node.type !== "CallExpression") return undefined;
  const { callee } = node;
  const [binding, member] =
    callee.type === "MemberExpression" ? [callee.object, callee.property] : [callee];
  const definition = binding.type === "Identifier" ? definitionOf(binding, context) : undefined;
  if (definition?.type !== "ImportBinding") return undefined;
  if (!/^@x\/(all\/)?(eq|ord)$/.test(String(definition.parent.source.value))) return undefined;
  const name =
    definition.node.type === "ImportSpecifier" && !member ? definition.node.imported : member;
  return name?.type === "Identifier" ? name.name : undefined;
}

const NULL_PLACEMENTS = /^(nulls|blanks)(First|Last)$/;

export const validKey: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Report a key that does not do what it seems to" },
    schema: [],
    messages: {
      misplaced:
        "{{ name }} applies to the rows here, and not to their key. Use sortBy, which puts missing keys last, or contramap({{ name }}(order), key).",
      uncalled: "This key is a function, which is the same for every row. Call it.",
      unknown: 'The elements have no field "{{ name }}", so they are matched by index.',
    },
  },

  create: withTypes((context, { checker, typeOf }) => {
    function keyTypesOf(key: Node | undefined): readonly ts.Type[] {
      const [signature] = key ? typeOf(key).getCallSignatures() : [];
      return signature ? membersOf(signature.getReturnType(), checker) : [];
    }

    /** Returns whether an order is `by` a key that may be missing, in either direction. */
    function hasMissingKey(order: Node): boolean {
      const node = constantOf(order, context);
      const [name, [argument]] = [
        exportCalledBy(node, context),
        (node as CallExpression).arguments ?? [],
      ];
      if (name === "reverse" && argument) return hasMissingKey(argument);
      const isMissing = ({ flags }: ts.Type): boolean =>
        (flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)) !== 0;
      return name === "by" && keyTypesOf(argument).some(isMissing);
    }

    function lacksField(row: Node, name: string): boolean {
      const isKnown = (type: ts.Type): boolean =>
        type.getProperties().length > 0 && !type.getStringIndexType();
      return membersOf(checker.getNonNullableType(typeOf(row)), checker).every(
        (type) => isKnown(type) && !type.getProperty(name),
      );
    }

    return {
      CallExpression(node) {
        const [name = "", first] = [exportCalledBy(node, context), node.arguments[0]];
        if (!first) return;
        if (NULL_PLACEMENTS.test(name) && hasMissingKey(first)) {
          context.report({ node, messageId: "misplaced", data: { name } });
        }
        const types = name === "by" ? keyTypesOf(first) : [];
        if (types.some((type) => type.getCallSignatures().length > 0)) {
          context.report({ node: first, messageId: "uncalled" });
        }
        const [row] = (node as { typeArguments?: { params: Node[] } }).typeArguments?.params ?? [];
        const field = first.type === "Literal" ? String(first.value) : undefined;
        if (name === "matchBy" && row && field !== undefined && lacksField(row, field)) {
          context.report({ node: first, messageId: "unknown", data: { name: field } });
        }
      },
    };
  }),
};
