// Checks the syntax of chains in a component's markup, which are not rewritten.
import { parseTemplate } from "@x/internal/chain";
import { parseSync, type TemplateLiteral } from "oxc-parser";
import { originOf } from "./origins.js";
import type { Analysis } from "./scopes.js";
import { buildErrorOf } from "./sites.js";

/**
 * Matches a name before a template with an operand, which prose would not have. Skips HTML
 * entities.
 */
const TAGGED = /(?<![\w$.])([\w$]+)\s*(`(?![^`]*&#?\w+;)[^`]*\$\{[^`]*`)/g;

export function checkMarkup(markup: string, file: Analysis, id: string): void {
  for (const { 0: whole, 1: name, 2: template, index } of markup.matchAll(TAGGED)) {
    const declared = file.topLevel(name!)?.id;
    const kind = declared && originOf(declared, file)?.kind;
    const literal = (kind === "compare" || kind === "chain()") && literalOf(template!);
    if (!literal) continue;
    const parsed = parseTemplate(kind, literal.quasis, template!);
    if (!("error" in parsed)) continue;
    const start = index + whole.length - template!.length;
    throw buildErrorOf({ ...parsed, index: start + parsed.index }, markup, id);
  }
}

function literalOf(template: string): TemplateLiteral | undefined {
  const { program, errors } = parseSync("template.ts", template, { astType: "ts", range: true });
  const [statement] = errors.length === 0 ? program.body : [];
  const expression = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  return expression?.type === "TemplateLiteral" ? expression : undefined;
}
