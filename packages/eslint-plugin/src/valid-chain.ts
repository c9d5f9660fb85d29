import { chain, compare } from "@x/compare-chain";
import { indexInFile } from "@x/internal/chain";
import type { AST, Rule } from "eslint";
import type { TemplateElement } from "estree";
import { kindOfTag } from "./tags.js";

/** The run-time tags themselves are the parser, so the two cannot disagree. */
const TAGS = { compare, "chain()": chain<unknown>({ compare: () => 0 }) };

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

    function reportStrictOperators(part: TemplateElement): void {
      for (const { 0: written, index } of sourceCode.getText(part).matchAll(/[=!]==/g)) {
        const start = part.range![0] + index;
        const data = { written, meant: written.slice(0, 2) };
        const fix: Rule.ReportFixer = (fixer) =>
          fixer.replaceTextRange([start, start + 3], data.meant);
        const suggest = [{ messageId: "replace", data, fix }];
        context.report({ loc: locate(start, start + 3), messageId: "strict", data, suggest });
      }
    }

    return {
      TaggedTemplateExpression({ tag, quasi: { quasis: parts } }) {
        const kind = kindOfTag(tag, context);
        if (!kind) return;
        const texts = parts.map(({ value }) => value.cooked ?? value.raw);
        try {
          TAGS[kind](Object.assign(texts, { raw: texts }));
        } catch (error) {
          const { message, offset } = error as SyntaxError & { offset: number };
          const start = indexInFile(
            parts.map((part) => part.range![0]),
            texts,
            offset,
            sourceCode.text,
          );
          const problem = /^\w+: (.*) \(offset/.exec(message)![1]!;
          return context.report({
            loc: locate(start, start + 1),
            messageId: "invalid",
            data: { problem },
          });
        }
        parts.forEach(reportStrictOperators);
      },
    };
  },
};
