import * as O from "@x/ord";
import type { Row } from "./rows.js";

/** The instances on offer, by the code that makes each. */
const INSTANCES = {
  number: O.number,
  string: O.string,
  natural: O.natural,
  'collated("en")': O.collated("en"),
  date: O.date,
  boolean: O.boolean,
  deep: O.deep,
};

export type Instance = keyof typeof INSTANCES;
export const INSTANCE_NAMES = Object.keys(INSTANCES) as Instance[];

export interface Key {
  readonly id: number;
  field: string;
  instance: Instance;
  descending: boolean;
  missing: "nullsLast" | "nullsFirst" | "none";
}

/** The instance and the place for missing values that suit what a field holds. */
export function suiting(
  rows: readonly Row[],
  field: string,
): Pick<Key, "field" | "instance" | "missing"> {
  const present = rows.map((row) => row[field]).filter((value) => value != null);
  const types = new Set(present.map((value) => (value instanceof Date ? "date" : typeof value)));
  const instance =
    INSTANCE_NAMES.find((name) => types.size === 1 && (types as Set<string>).has(name)) ?? "deep";
  return { field, instance, missing: present.length < rows.length ? "nullsLast" : "none" };
}

export function orderOf(keys: readonly Key[]): O.Ord<Row> {
  const parts = keys.map(({ field, instance, descending, missing }) => {
    let ord = INSTANCES[instance] as O.Ord<unknown>;
    if (descending) ord = O.reverse(ord);
    if (missing !== "none") ord = missing === "nullsLast" ? O.nullsLast(ord) : O.nullsFirst(ord);
    return O.contramap(ord, (row: Row) => row[field]);
  });
  return O.lexicographic(...parts);
}

/** What is wrong with using `key` on `rows`, even where no tie would lead a sort to read it. */
export function check(key: Key, rows: readonly Row[]): void {
  O.minMax(rows, orderOf([key]));
}

/** The source of `orderOf(keys)`. A field's name is only ever an identifier or a string literal. */
export function codeOf(keys: readonly Key[]): string {
  const names = new Set(["lexicographic", "sort"]);
  const call = (name: string, argument: string): string => (
    names.add(name),
    `${name}(${argument})`
  );
  const lines = keys.map(({ field, instance, descending, missing }) => {
    let ord: string = instance;
    names.add(instance.split("(")[0]!);
    if (descending) ord = call("reverse", ord);
    if (missing !== "none") ord = call(missing, ord);
    const access = /^[a-z_$][\w$]*$/i.test(field) ? `.${field}` : `[${JSON.stringify(field)}]`;
    return `  ${call("contramap", `${ord}, (row) => row${access}`)},\n`;
  });
  const imports = `import { ${O.sort(names, O.string).join(", ")} } from "@x/ord";`;
  return `${imports}\n\nconst sorted = sort(rows, lexicographic(\n${lines.join("")}));`;
}
