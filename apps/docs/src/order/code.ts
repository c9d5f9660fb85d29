// Writes the playground's order as TypeScript, for the rows as the user supplied them.
import { sort, string } from "@x/ord";
import type { ColumnType } from "../table/column.js";
import { conversionOf } from "./conversions.js";
import { INSTANCES, type Key } from "./keys.js";

const ADAPTERS: Partial<Record<ColumnType, string>> = {
  decimalLike: "@x/ord-decimal",
  exactInstant: "@x/ord-date",
  timeOfDay: "@x/ord-date",
};

const isIdentifier = (field: string): boolean => /^[a-z_$][\w$]*$/i.test(field);

/** A field's name is only ever an identifier or a string literal. */
function accessOf(field: string, depth: number): string {
  if (isIdentifier(field)) return `${depth > 0 ? "?" : ""}.${field}`;
  return `${depth > 0 ? "?." : ""}[${JSON.stringify(field)}]`;
}

const propertyOf = (field: string): string => (isIdentifier(field) ? field : JSON.stringify(field));

function fieldTypeOf({ field, cells }: Key): string {
  const typeOf = (cell: unknown): string =>
    cell == null ? "null" : cell instanceof Date ? "Date" : typeof cell;
  const types = sort(new Set(cells.supplied.map(typeOf)), string).reverse();
  return `  ${propertyOf(field)}${cells.supplied.includes(undefined) ? "?" : ""}: ${types.join(" | ")};\n`;
}

/** An object literal holds each name once, moves whole numbers first, and has its own use for `__proto__`. */
function fitsStruct(keys: readonly Key[]): boolean {
  return (
    new Set(keys.map(({ field }) => field)).size === keys.length &&
    keys.every(({ path }) => path.length === 1 && !/^(\d+|__proto__)$/.test(path[0]!))
  );
}

/** Returns a program that sorts `rows`. Throws if a column needs too long a conversion. */
export function codeOf(keys: readonly Key[]): string {
  const combinator = fitsStruct(keys) ? "struct" : "lexicographic";
  const names = new Set([combinator, "sort"]);
  const imports = new Set<string>();
  const functions: string[] = [];
  const call = (name: string, argument: string): string => {
    names.add(name);
    return `${name}(${argument})`;
  };

  const lines = keys.map(({ path, instance, descending, missing, cells }, k) => {
    let ord: string = instance;
    if (ADAPTERS[instance]) imports.add(`import { ${instance} } from "${ADAPTERS[instance]}";\n`);
    else names.add(instance.split("(")[0]!);
    if (descending) ord = call("reverse", ord);
    if (missing !== "none") ord = call(missing, ord);

    const statements = conversionOf(cells, instance, INSTANCES[instance], missing !== "none");
    if (statements) {
      functions.push(
        `function readKey${k + 1}(cell: unknown) {\n  ${statements.join("\n  ")}\n}\n\n`,
      );
      ord = call("contramap", `${ord}, readKey${k + 1}`);
    }
    if (combinator === "struct") return `  ${propertyOf(path[0]!)}: ${ord},\n`;
    return `  ${call("contramap", `${ord}, (row: Row) => row${path.map(accessOf).join("")}`)},\n`;
  });

  const core = `import { ${sort(names, string).join(", ")} } from "@x/ord";\n`;
  const order =
    combinator === "struct"
      ? `type Row = {\n${keys.map(fieldTypeOf).join("")}};\nconst order = struct<Row>({\n${lines.join("")}});`
      : `type Row = Record<string, any>;\nconst order = lexicographic(\n${lines.join("")});`;
  return `${core}${[...imports].join("")}\n${functions.join("")}${order}\nconst sorted = sort(rows, order);`;
}
