// Rewrites a doc example so that its `// =>` and `// throws` comments become assertions.

import ts from "typescript";

const CLAIM = /\/\/ (?:=>|throws) /g;

/** A claim after a statement: on its line or the next, and going on in comment lines that indent. */
const CLAIM_AFTER = /^\s*\/\/ (=>|throws) (.*(?:\n\s*\/\/ {2}.*)*)/;

/**
 * Turns an example's claims into assertions.
 *
 * - `expression; // => value`: strictly equal to `value`, which is a JavaScript expression.
 * - `expression; // throws Name: text`: throws an error of that name whose message starts so.
 */
export function instrument(code: string): string {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest);
  const edits: [start: number, end: number, text: string][] = [];
  const visit = (node: ts.Node): void => {
    const claim = ts.isExpressionStatement(node) && CLAIM_AFTER.exec(code.slice(node.end));
    if (!claim) return ts.forEachChild(node, visit);
    const actual = node.expression.getText(file);
    const expected = claim[2]!.replace(/\n\s*\/\/ +/g, " ");
    const assertion =
      claim[1] === "=>"
        ? `claim.returns((${actual}), (${expected}));`
        : `claim.throws(() => (${actual}), ${JSON.stringify(expected)});`;
    edits.push([node.getStart(file), node.end + claim[0].length, assertion]);
  };
  visit(file);
  if (edits.length !== (code.match(CLAIM)?.length ?? 0)) {
    throw new Error(`A claim does not follow an expression, so it cannot be checked:\n${code}`);
  }
  return edits.reduceRight(
    (text, [start, end, edit]) => text.slice(0, start) + edit + text.slice(end),
    code,
  );
}

/** Imports those `exports` of a package that a doc comment's example uses and does not declare. */
export function withImports(
  code: string,
  from: string,
  exports: ReadonlyMap<string, boolean>,
): string {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const used = new Set<string>();
  const declared = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) {
      const { parent } = node;
      const declares = ts.isImportSpecifier(parent) || ts.isVariableDeclaration(parent);
      (declares && parent.name === node ? declared : used).add(node.text);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  const names = [...exports]
    .filter(([name]) => used.has(name) && !declared.has(name))
    .map(([name, isValue]) => (isValue ? name : `type ${name}`));
  return `import { ${names.join(", ")} } from "${from}";\n${code}`;
}
