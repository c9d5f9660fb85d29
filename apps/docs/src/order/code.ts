// Writes a TypeScript program that loads the user's file, and sorts it as the page does.

import type { Conversion } from "../table/column.js";
import type { Table } from "../table/table.js";
import { definitionsOf } from "./definitions.js";
import type { Key } from "./keys.js";
import { accessOf, isIdentifier, loadingOf, type Origin } from "./loading.js";

/** Records that the program uses a name, and returns it. */
type Use = (name: string) => string;

/** What the program may import. The names of `@x/ord` are those that the order itself uses. */
const NAMED_IMPORTS = {
  "node:fs": ["readFileSync"],
  "@x/ord-date": ["exactInstant", "timeOfDay"],
  "@x/ord-decimal": ["decimalLike"],
};
const DEFAULT_IMPORTS = { json5: "JSON5", papaparse: "Papa" };

/** `sortBy` needs no order for these types. */
const BUILT_IN_ORDERS = ["number", "date", "boolean"];

function callOf({ parser, notation = {} }: Conversion, cell: string, use: Use): string {
  const options = Object.entries(notation)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  return `${use(parser)}(${cell}${options.length > 0 ? `, { ${options.join(", ")} }` : ""})`;
}

function readerOf({ path, conversion }: Key, use: Use): string {
  const cell = `row${accessOf(path)}`;
  return `(row: Row) => ${conversion ? callOf(conversion, cell, use) : cell}`;
}

function criterionOf(key: Key, use: Use, useOrder: Use): string {
  const { path, conversion, instance, descending } = key;
  const name = !conversion && path.every(isIdentifier) ? path.join(".") : undefined;
  const order = BUILT_IN_ORDERS.includes(instance) ? "" : `, ${useOrder(instance)}`;
  if (name && !order) return `"${descending ? "-" : ""}${name}"`;
  const reader = name ? `"${name}"` : readerOf(key, use);
  return order || descending ? `[${reader}, "${descending ? "desc" : "asc"}"${order}]` : reader;
}

function orderOf(key: Key, use: Use, useOrder: Use): string {
  const ord = useOrder(key.instance);
  const directed = key.descending ? `${useOrder("reverse")}(${ord})` : ord;
  const placed = `${useOrder(key.missing === "nullsFirst" ? "nullsFirst" : "nullsLast")}(${directed})`;
  return `${useOrder("contramap")}(${placed}, ${readerOf(key, use)})`;
}

/** `sortBy` always puts missing values last, and counts NaN as one, which `deep` does not. */
function sortingOf(keys: readonly Key[], use: Use, useOrder: Use): string {
  const linesOf = (write: typeof orderOf): string =>
    keys.map((key) => `    ${write(key, use, useOrder)},\n`).join("");
  if (
    keys.length > 0 &&
    keys.every(({ missing, instance }) => missing !== "nullsFirst" && instance !== "deep")
  ) {
    return `  return ${useOrder("sortBy")}(\n    rows,\n${linesOf(criterionOf)}  );`;
  }
  return `  const order = ${useOrder("lexicographic")}(\n${linesOf(orderOf)}  );\n  return ${useOrder("sort")}(rows, order);`;
}

export function codeOf(keys: readonly Key[], table: Table, origin: Origin): string {
  const [names, orders] = [new Set<string>(), new Set<string>()];
  const use: Use = (name) => (names.add(name), name);
  const useOrder: Use = (source) => {
    const isFromAdapter = Object.values(NAMED_IMPORTS).flat().includes(source);
    (isFromAdapter ? names : orders).add(source.replace(/\(.*/, ""));
    return source;
  };
  const sorting = sortingOf(keys, use, useOrder);
  const loading = loadingOf(table, origin, use);
  const definitions = definitionsOf(names);

  const imports = [`import { ${[...orders].sort().join(", ")} } from "@x/ord";`];
  for (const [from, exported] of Object.entries(NAMED_IMPORTS)) {
    const used = exported.filter((name) => names.has(name));
    if (used.length > 0) imports.push(`import { ${used.join(", ")} } from "${from}";`);
  }
  for (const [from, name] of Object.entries(DEFAULT_IMPORTS)) {
    if (names.has(name)) imports.push(`import ${name} from "${from}";`);
  }
  return [
    imports.join("\n"),
    "type Row = Record<string, any>;",
    `function sortRows(rows: Row[]): Row[] {\n${sorting}\n}`,
    ...definitions,
    loading,
    "console.log(JSON.stringify(sortRows(rows), null, 2));\n",
  ].join("\n\n");
}
