// Finds out which fields of a Prisma model are optional, which the client's public API does not say.

import type { SortColumn } from "../order/sort-column.js";
import { nested, type Field, type Fields } from "./filters.js";

export interface Model {
  findMany(args: object): PromiseLike<unknown[]>;
  readonly $name?: string;
  readonly $parent?: { readonly _engineConfig?: { readonly inlineSchema?: unknown } };
}

interface Declaration {
  readonly type: string | undefined;
  readonly isOptional: boolean;
}

/** The fields of each model, by `Model.field`. */
type Declarations = ReadonlyMap<string, Declaration>;

let lastParsed: { readonly schema: string; readonly declarations: Declarations } | undefined;

function parseSchema(schema: string): Declarations {
  if (lastParsed?.schema === schema) return lastParsed.declarations;
  const declarations = new Map<string, Declaration>();
  let model: string | undefined;
  for (const line of schema.split("\n")) {
    const block = /^\s*(\w+)\s+(\w+)\s*\{/.exec(line);
    if (block) model = /^(model|view)$/.test(block[1]!) ? block[2] : undefined;
    const field = !block && model && /^\s*(\w+)\s+(\w+)(\?)?/.exec(line);
    if (field) {
      declarations.set(`${model}.${field[1]}`, { type: field[2], isOptional: field[3] === "?" });
    }
  }
  lastParsed = { schema, declarations };
  return declarations;
}

/** Reads the schema that the generated client embeds, if it is where it is known to be. */
function declared(model: Model, path: string): Declaration | undefined {
  const schema = model.$parent?._engineConfig?.inlineSchema;
  if (typeof schema !== "string") return undefined;
  const declarations = parseSchema(schema);
  const root: Declaration | undefined = { type: model.$name, isOptional: false };
  return path
    .split(".")
    .reduce<Declaration | undefined>(
      (parent, name) => declarations.get(`${parent?.type}.${name}`),
      root,
    );
}

const probes = /* @__PURE__ */ new WeakMap<Model, Map<string, Declaration>>();

/** Prisma rejects a null test on a required field before it reaches the database, and logs that. */
async function probed(model: Model, path: string): Promise<Declaration> {
  const known = probes.get(model) ?? new Map<string, Declaration>();
  probes.set(model, known);
  if (known.has(path)) return known.get(path)!;
  let isOptional = true;
  try {
    await model.findMany({ where: nested(path, null), take: 0 });
  } catch (error) {
    if ((error as Error).name !== "PrismaClientValidationError") throw error;
    isOptional = false;
  }
  known.set(path, { type: undefined, isOptional });
  return known.get(path)!;
}

/** A field is null if it is null itself, or if a relation on its path is. */
export async function describeFields(
  model: Model,
  sortColumns: readonly SortColumn[],
): Promise<Fields> {
  const fields = new Map<string, Field>();
  for (const { field } of sortColumns) {
    const nulls = [];
    let declaration: Declaration | undefined;
    for (const path of field.split(".").map((_, i, names) => names.slice(0, i + 1).join("."))) {
      declaration = declared(model, path) ?? (await probed(model, path));
      if (declaration.isOptional) nulls.push(nested(path, null));
    }
    fields.set(field, { ...declaration!, nulls });
  }
  return fields;
}
