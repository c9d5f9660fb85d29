// Finds and parses the chains of a file, and the tags that are unused once those are rewritten.
import { parseTemplate, type Expression, type ParseFailure } from "@x/internal/chain";
import type { CallExpression, Node, TaggedTemplateExpression } from "oxc-parser";
import { unwrap, initialiserOf, originOf, type Origin } from "./origins.js";
import type { Analysis, Binding } from "./scopes.js";

export interface Site {
  readonly node: TaggedTemplateExpression;
  readonly origin: Origin;
  readonly expression: Expression;
}

export function buildErrorOf(
  { error, index }: ParseFailure,
  code: string,
  id: string,
): SyntaxError {
  const lines = code.slice(0, index).split(/\r\n?|\n/);
  const [line, column] = [lines.length, lines.at(-1)!.length];
  const message = error.message.replace(/ \(offset \d+\)\n/, "\n");
  // Rollup and Vite read `loc`, whose column counts from 0.
  return Object.assign(new SyntaxError(`${id}:${line}:${column + 1}: ${message}`), {
    id,
    loc: { file: id, line, column },
  });
}

export function sitesOf(file: Analysis, code: string, id: string): Site[] {
  return file.nodes.flatMap((node) => {
    if (node.type !== "TaggedTemplateExpression") return [];
    const origin = originOf(node.tag, file);
    if (origin?.kind !== "compare" && origin?.kind !== "chain()") return [];
    const parsed = parseTemplate(origin.kind, node.quasi.quasis, code);
    if ("error" in parsed) throw buildErrorOf(parsed, code, id);
    return { node, origin, expression: parsed };
  });
}

/** For each site whose tag is used only for chains, returns the call of `chain` that created it. */
export function privateTagsOf(
  sites: readonly Site[],
  file: Analysis,
  markup: string,
): Map<Site, CallExpression> {
  const tags = new Set<Node>(sites.map(({ node }) => unwrap(node.tag)));
  const escaping = new Set<Binding>();
  for (const node of file.nodes) {
    const binding = file.bindingOf(node);
    if (!binding || tags.has(node)) continue;
    const isExported = (): boolean =>
      file.parentOf(file.parentOf(binding.node)!)?.type === "ExportNamedDeclaration";
    const isInMarkup = (): boolean => node.type === "Identifier" && markup.includes(node.name);
    if (node !== binding.id || isExported() || isInMarkup()) escaping.add(binding);
  }
  const calls = new Map<Site, CallExpression>();
  for (const site of sites) {
    const binding = file.bindingOf(unwrap(site.node.tag));
    const initialiser = binding
      ? !escaping.has(binding) && initialiserOf(binding, file)
      : site.node.tag;
    const call = initialiser && unwrap(initialiser);
    if (call && call.type === "CallExpression") calls.set(site, call);
  }
  return calls;
}

/**
 * Vue hoists the arguments of `defineProps` and similar macros out of reach of a block's functions.
 */
export function isInMacro(node: Node | undefined, file: Analysis): boolean {
  for (; node; node = file.parentOf(node)) {
    const callee = node.type === "CallExpression" ? node.callee : undefined;
    if (callee?.type === "Identifier" && /^(define[A-Z]|withDefaults$)/.test(callee.name)) {
      return true;
    }
  }
  return false;
}
