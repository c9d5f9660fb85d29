// Rewrites each comparison chain in a file to a call of a generated function, with a source map.

import MagicString, { type SourceMap } from "magic-string";
import { parseSync, type CallExpression, type TemplateLiteral } from "oxc-parser";
import { functionOf } from "./generate.js";
import { checkMarkup } from "./markup.js";
import { analyse } from "./scopes.js";
import { isInMacro, privateTagsOf, sitesOf, type Site } from "./sites.js";
import { sourceOf } from "./source.js";

const HELPERS = ["checkedOrder", "checkedSign", "deep", "orderOfTag"] as const;

/**
 * Turns the text from `start` to the end of the template into the remaining arguments of a call.
 */
function intoArguments(
  out: MagicString,
  start: number,
  { expressions, end }: TemplateLiteral,
): void {
  // Each operand is parenthesised, because it may be a comma expression.
  let closing = "";
  for (const operand of expressions) {
    out.update(start, operand.start, `${closing}, (`);
    [start, closing] = [operand.end, ")"];
  }
  out.update(start, end, `${closing})`);
}

/** Returns the rewritten file, or `undefined` if it has no chain. */
export function rewrite(code: string, id: string): { code: string; map: SourceMap } | undefined {
  const { script, language, blocks, markup } = sourceOf(code, id);
  const { program, errors } = parseSync(id, script, {
    lang: language,
    sourceType: "module",
    astType: "ts",
    range: true,
  });
  // The bundler will report those itself, or supports a syntax that this parser does not.
  if (errors.length > 0) return undefined;
  const file = analyse(program);
  const sites = sitesOf(file, code, id).filter(
    ({ node }) => blocks.length === 0 || !isInMacro(node, file),
  );
  checkMarkup(markup, file, id);
  if (sites.length === 0) return undefined;

  let prefix = "x$";
  while (code.includes(prefix)) prefix += "$";
  const out = new MagicString(code);
  // One block of a component may not see what another declares, so each gets its own helpers.
  const regions =
    blocks.length > 0 ? blocks : [{ start: sites[0]!.origin.from.end, end: Infinity }];
  regions.forEach(({ start, end }, i) => {
    const own =
      blocks.length > 0
        ? sites.filter(({ node }) => node.start >= start && node.end <= end)
        : sites;
    if (own.length === 0) return;
    const privateTags = privateTagsOf(own, file, markup);
    out.appendLeft(start, rewriteSites(out, own, privateTags, prefix + "_".repeat(i)));
  });
  return {
    code: out.toString(),
    map: out.generateMap({ source: id, hires: "boundary", includeContent: true }),
  };
}

/** Rewrites the call sites, and returns the declarations that they need, on one line. */
function rewriteSites(
  out: MagicString,
  sites: readonly Site[],
  privateTags: ReadonlyMap<Site, CallExpression>,
  prefix: string,
): string {
  // Such a tag's variable holds the order itself, so that the bundle needs no parser.
  for (const { callee } of new Set(privateTags.values())) {
    out.update(callee.start, callee.end, `${prefix}checkedOrder`);
  }

  const functions = sites.map((site, i) => {
    const { tag, quasi, start } = site.node;
    if (site.origin.kind === "compare") out.update(tag.start, tag.end, `${prefix}deep`);
    else if (!privateTags.has(site)) {
      out.prependRight(tag.start, `${prefix}orderOfTag(`).appendLeft(tag.end, ")");
    }
    // A parenthesised tag may directly follow a keyword, such as `return`.
    const space = /\w/.test(out.original[start - 1] ?? "") ? " " : "";
    out.prependRight(start, `${space}${prefix}chain${i}(`);
    intoArguments(out, tag.end, quasi);
    return functionOf(
      `${prefix}chain${i}`,
      site.expression,
      quasi.expressions.length,
      `${prefix}checkedSign`,
    );
  });

  const names = HELPERS.map((name) => `${name} as ${prefix}${name}`).join(", ");
  const runtime = `${sites[0]!.origin.from.source.value}/runtime`;
  return `;import { ${names} } from "${runtime}"; ${functions.join(" ")}`;
}
