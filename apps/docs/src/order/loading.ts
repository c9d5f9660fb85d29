// Writes the lines that load a table's rows from its file.

import type { Format, Table } from "../table/table.js";

/** The file that a table's rows come from. */
export interface Origin {
  readonly path: string;
  readonly encoding?: string;
  /** What the user must do before running the code. */
  readonly hint?: string;
  /** For built-in rows, the function of `samples.ts` that selects their fields. */
  readonly mapper?: string;
}

export const isIdentifier = (field: string): boolean => /^[a-z_$][\w$]*$/i.test(field);

/** A field's name is only ever an identifier or a string literal. */
export function accessOf(path: readonly string[]): string {
  const steps = path.map((field, depth) =>
    isIdentifier(field)
      ? `${depth > 0 ? "?" : ""}.${field}`
      : `${depth > 0 ? "?." : ""}[${JSON.stringify(field)}]`,
  );
  return steps.join("");
}

function propertyOf(field: string): string {
  if (field === "__proto__") return '["__proto__"]';
  return isIdentifier(field) ? field : JSON.stringify(field);
}

/** Returns statements that define `rows`. `use` records each function that they call. */
export function loadingOf(
  { format, cleaners = [] }: Table,
  origin: Origin,
  use: (name: string) => string,
): string {
  const file = `${use("readFileSync")}(process.argv[2] ?? ${JSON.stringify(origin.path)})`;
  const decoded = `new TextDecoder(${origin.encoding ? JSON.stringify(origin.encoding) : ""}).decode(file)`;
  const text = cleaners.reduce(
    (inner, name) => `${use(name)}(${inner})`,
    String.raw`${decoded}.replace(/\r\n?/g, "\n")`,
  );
  const rows = !format
    ? `const rows: Row[] = JSON.parse(text).map(${use(origin.mapper!)});`
    : format.kind === "json"
      ? jsonRowsOf(format, use)
      : delimitedRowsOf(format, use);
  return `${origin.hint ? `// ${origin.hint}\n` : ""}const file = ${file};\nconst text = ${text};\n${rows}`;
}

function jsonRowsOf(
  { isByLine, path, areObjects, isPlain }: Format & { kind: "json" },
  use: (name: string) => string,
): string {
  const parse = isPlain ? "JSON.parse" : use("parseExactly");
  const parsed = isByLine
    ? String.raw`text.split("\n").filter((line) => line.trim()).map((line) => ${parse}(line))`
    : `${parse}(text)`;
  const list = path ? `parsed${accessOf(path)}` : "[parsed]";
  const rows = areObjects
    ? "filter((row: unknown) => row !== null)"
    : "map((value: unknown) => ({ value }))";
  return `const parsed: any = ${parsed};\nconst rows: Row[] = ${list}.${rows};`;
}

function delimitedRowsOf(
  { delimiter, skipped, width, columns }: Format & { kind: "delimited" },
  use: (name: string) => string,
): string {
  const fields = Array.from(
    columns,
    ([name, i]) => `    ${propertyOf(name)}: cells[${i}] || null,\n`,
  );
  return `const { data, errors } = ${use("Papa")}.parse<string[]>(text, {
  delimiter: ${JSON.stringify(delimiter)},
  skipEmptyLines: "greedy",
  transform: (cell) => cell.trim(),
});
if (errors[0]) throw new SyntaxError(errors[0].message);
const rows: Row[] = data.slice(${skipped}).map((cells, i, all) => {
  if (cells.slice(${width}).some(Boolean) || (cells.length < ${width} && i < all.length - 1)) {
    throw new SyntaxError(\`Expected ${width} cells: \${JSON.stringify(cells)}\`);
  }
  return {
${fields.join("")}  };
});`;
}
