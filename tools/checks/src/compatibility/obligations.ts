// Generates TypeScript that compiles only if the current build is compatible with released
// declarations.

import ts from "typescript";

/** Types whose values only this project makes, and which may therefore gain members. */
const MAY_GROW = new Set(["Calendar", "Intervals", "KeyCodec", "Keyset", "Sortable", "Steps"]);

const NESTED_ROW = "<{ id: number; at?: Date; item: { price: number | null; tags: string[] } }>";

/** TypeScript cannot relate two copies of a type that renames keys until it has an argument. */
const SAMPLES = new Map([
  ["struct", "<{ id: number; name: string | null; left?: Date }>"],
  ["keyset", `${NESTED_ROW.slice(0, -1)}, "id">`],
  ["sortBy", `${NESTED_ROW.slice(0, -1)}, ["-id", "item.price"]>`],
  ["sortable", NESTED_ROW],
  ["Sortable", NESTED_ROW],
  ["SortableOptions", NESTED_ROW],
]);

/**
 * A module that compiles only if the package `from` still serves these released declarations.
 *
 * Each value must fit its released type. Each type must fit both ways, since users make values of
 * it as well as read them.
 */
export function obligationsOf(declarations: string, from: string): string {
  const file = ts.createSourceFile("released.d.ts", declarations, ts.ScriptTarget.Latest, true);
  const exported = exportsOf(file);
  const lines = [`import * as Now from "${from}";`];
  for (const statement of file.statements) {
    if (ts.isExportDeclaration(statement)) continue;
    const name = nameOf(statement);
    const publicName = exported.get(name);
    const text = statement.getText();
    if (!publicName) lines.push(text);
    else if (ts.isClassDeclaration(statement)) lines.push(...ofClass(statement, from));
    else if (/: unique symbol;$/.test(text)) lines.push(`import { ${name} } from "${from}";`);
    else if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) {
      lines.push(text, fits(statement, `Now.${name}`, name));
      if (!MAY_GROW.has(name)) lines.push(fits(statement, name, `Now.${name}`));
    } else {
      // At the top, so that it does not come between two overloads.
      const hasNoTypeParameters = ts.isFunctionDeclaration(statement) && !statement.typeParameters;
      const sample = hasNoTypeParameters ? "" : (SAMPLES.get(name) ?? "");
      lines.splice(1, 0, `(Now.${publicName}${sample}) satisfies typeof ${name}${sample};`);
      lines.push(text);
    }
  }
  return lines.join("\n");
}

/** Each exported declaration's name, and the name it is exported under. */
function exportsOf(file: ts.SourceFile): Map<string | undefined, string> {
  const elements = file.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => (exportClause as ts.NamedExports).elements);
  return new Map(
    elements.map(({ name, propertyName }) => [(propertyName ?? name).text, name.text]),
  );
}

function nameOf(statement: ts.Statement): string {
  const declaration = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : statement;
  return (declaration as ts.NamedDeclaration).name?.getText() ?? "";
}

function fits(
  node: ts.DeclarationWithTypeParameterChildren,
  given: string,
  wanted: string,
): string {
  const sample = SAMPLES.get(nameOf(node as ts.Statement));
  if (sample) return `(value: ${given}${sample}): ${wanted}${sample} => value;`;
  const names = node.typeParameters?.map(({ name }) => name.text).join(", ");
  const parameters = names ? `<${names}>` : "";
  return `${parameters}(value: ${given}${parameters}): ${wanted}${parameters} => value;`;
}

/** A class with private members fits only itself, so its public members are checked apart. */
function ofClass(node: ts.ClassDeclaration, from: string): string[] {
  const name = node.name!.text;
  const isPrivate = (member: ts.ClassElement): boolean => /^(#|private )/.test(member.getText());
  const head = node.getText().slice(0, node.members.pos - node.getStart());
  const members = node.members.filter((member) => !isPrivate(member));
  const lines = [
    `import type { ${name} } from "${from}";`,
    head.replace(`class ${name}`, `class Released${name}`),
    ...members.map((member) => member.getText()),
    "}",
    fits(node, name, `Released${name}`),
  ];
  if (members.some(ts.isConstructorDeclaration)) {
    lines.push(`Now.${name} satisfies typeof Released${name};`);
  } else if (members.some((member) => member.getText().startsWith("static "))) {
    lines.push(`Now.${name} satisfies Omit<typeof Released${name}, "prototype">;`);
  }
  return lines;
}
