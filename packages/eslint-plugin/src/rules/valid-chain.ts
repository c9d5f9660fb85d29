// The rule `valid-chain`: reports a comparison chain that would throw a SyntaxError.

import { parseTemplate } from "@x/internal/chain";
import type { AST, Rule } from "eslint";
import type { TemplateElement } from "estree";
import { kindOfTag } from "../analysis/tags.js";

export const validChain: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Report a comparison chain that would throw a SyntaxError" },
    hasSuggestions: true,
    schema: [],
    messages: {
      invalid: "{{ problem }}",
      strict: 'In a chain, "{{ written }}" means "{{ meant }}": the order decides, not identity.',
      replace: 'Write "{{ meant }}".',
    },
  },

  create(context) {
    const { sourceCode } = context;
    const locate = (start: number, end: number): AST.SourceLocation => ({
      start: sourceCode.getLocFromIndex(start),
      end: sourceCode.getLocFromIndex(end),
    });

    function reportStrictOperators(element: TemplateElement): void {
      for (const { 0: written, index } of sourceCode.getText(element).matchAll(/[=!]==/g)) {
        const start = element.range![0] + index;
        const data = { written, meant: written.slice(0, 2) };
        const fix: Rule.ReportFixer = (fixer) =>
          fixer.replaceTextRange([start, start + 3], data.meant);
        const suggest = [{ messageId: "replace", data, fix }];
        context.report({ loc: locate(start, start + 3), messageId: "strict", data, suggest });
      }
    }

    return {
      TaggedTemplateExpression({ tag, quasi: { quasis: elements } }) {
        const kind = kindOfTag(tag, context);
        if (!kind) return;
        const parsed = parseTemplate(kind, elements, sourceCode.text);
        if (!("error" in parsed)) return elements.forEach(reportStrictOperators);
        const problem = /^\w+: (.*) \(offset/.exec(parsed.error.message)![1]!;
        const loc = locate(parsed.index, parsed.index + 1);
        context.report({ loc, messageId: "invalid", data: { problem } });
      },
    };
  },
};
