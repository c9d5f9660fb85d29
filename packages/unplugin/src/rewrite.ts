import MagicString, { type SourceMap } from "magic-string";
import { parseSync, type TemplateLiteral } from "oxc-parser";
import { functionOf } from "./generate.js";
import { analyse } from "./scopes.js";
import { privateTagsOf, sitesOf } from "./sites.js";

const HELPERS = ["checkedOrder", "checkedSign", "deep", "orderOfTag"] as const;

function languageOf(id: string): "ts" | "tsx" | "jsx" {
  const [, extension = "js"] = /\.[cm]?([jt]sx?)(\?.*)?$/.exec(id) ?? [];
  return extension === "ts" || extension === "tsx" ? extension : "jsx";
}

/** Turns all from `start` to the end of the template into the remaining arguments of a call. */
function intoArguments(
  out: MagicString,
  start: number,
  { expressions, end }: TemplateLiteral,
): void {
  // Each operand is bracketed, since it may be a list with commas.
  let closing = "";
  for (const operand of expressions) {
    out.update(start, operand.start, `${closing}, (`);
    [start, closing] = [operand.end, ")"];
  }
  out.update(start, end, `${closing})`);
}

/** The file with each chain as a call of a function of its own, or nothing if it has no chain. */
export function rewrite(code: string, id: string): { code: string; map: SourceMap } | undefined {
  const { program, errors } = parseSync(id, code, {
    lang: languageOf(id),
    sourceType: "module",
    astType: "ts",
    range: true,
  });
  // The bundler will report those itself, or knows a syntax that this parser does not.
  if (errors.length > 0) return undefined;
  const file = analyse(program);
  const sites = sitesOf(file, code, id);
  if (sites.length === 0) return undefined;

  let prefix = "x$";
  while (code.includes(prefix)) prefix += "$";
  const out = new MagicString(code);
  const privateTags = privateTagsOf(sites, file);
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
    out.prependRight(start, `${prefix}chain${i}(`);
    intoArguments(out, tag.end, quasi);
    return functionOf(
      `${prefix}chain${i}`,
      site.expression,
      quasi.expressions.length,
      `${prefix}checkedSign`,
    );
  });

  const { from } = sites[0]!.origin;
  const names = HELPERS.map((name) => `${name} as ${prefix}${name}`).join(", ");
  out.appendLeft(
    from.end,
    `;import { ${names} } from "${from.source.value}/runtime"; ${functions.join(" ")}`,
  );
  return {
    code: out.toString(),
    map: out.generateMap({ source: id, hires: "boundary", includeContent: true }),
  };
}
