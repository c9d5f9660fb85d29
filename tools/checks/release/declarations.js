// Flattens a package's built declarations to one self-contained file for each entry point. tsup
// moves the types that entry points share into chunks, whose names change with every build.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { readManifest } from "./manifest.js";

const printer = ts.createPrinter({ removeComments: true });

function statementsIn(path) {
  const text = readFileSync(path, "utf8");
  return [...ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true).statements];
}

const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());

/** Prints one line for each imported name, so that duplicate imports can be removed. */
function printLines(node) {
  const names = node.importClause?.namedBindings?.elements;
  if (!names) return print(node);
  return names.map((name) => `import { ${print(name)} } from "${node.moduleSpecifier.text}";`);
}

/** Returns the file of the chunk that a statement imports or re-exports from, if there is one. */
function chunkOf({ moduleSpecifier }) {
  const path = moduleSpecifier?.text;
  return path?.startsWith(".") ? path.replace(/\.js$/, ".d.ts") : undefined;
}

/** The main entry point gets the declarations of its chunks inline. */
function inlineChunks(statements, dist) {
  const chunks = [...new Set(statements.flatMap((statement) => chunkOf(statement) ?? []))];
  const shared = chunks.flatMap((chunk) => statementsIn(join(dist, chunk)));
  const chunkExports = shared
    .filter(ts.isExportDeclaration)
    .flatMap(({ isTypeOnly, exportClause }) =>
      exportClause.elements.map((element) => ({
        element,
        isType: isTypeOnly || element.isTypeOnly,
      })),
    );
  const reexport = ({ name, propertyName = name }) => {
    const { isType } = chunkExports.find(({ element }) => element.name.text === propertyName.text);
    return isType ? `type ${name.text}` : name.text;
  };
  const own = statements.flatMap((statement) => {
    if (!chunkOf(statement)) return printLines(statement);
    if (ts.isImportDeclaration(statement)) return [];
    return `export { ${statement.exportClause.elements.map(reexport).join(", ")} };`;
  });
  const inlined = shared
    .filter((statement) => !ts.isExportDeclaration(statement))
    .flatMap(printLines);
  return [...new Set([...inlined, ...own])];
}

/** A subpath imports the shared types from the main entry point, as its users do. */
function importChunks(statements, packageName) {
  return statements.flatMap((statement) => {
    if (!chunkOf(statement)) return print(statement);
    const names = statement.importClause?.namedBindings.elements.map(({ name }) => name.text);
    return names ? `import { ${names.join(", ")} } from "${packageName}";` : [];
  });
}

/** Returns the import specifier and the flattened declarations of each entry point of a package. */
export function declarationsOf(folder) {
  const { name, exports } = readManifest(folder);
  const subpaths = Object.keys(exports).filter((subpath) => subpath !== "./package.json");
  return subpaths.map((subpath) => {
    const dist = join(folder, "dist");
    const statements = statementsIn(join(dist, `${subpath.slice(2) || "index"}.d.ts`));
    const lines = subpath === "." ? inlineChunks(statements, dist) : importChunks(statements, name);
    return { specifier: name + subpath.slice(1), text: `${lines.join("\n")}\n` };
  });
}
