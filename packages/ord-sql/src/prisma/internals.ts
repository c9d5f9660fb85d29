// Everything that the adapter needs from Prisma and that its public API lacks: the schema, the form of
// `Prisma.skip`, and the wording of errors.

import { show } from "@x/internal/errors";
import { isObject } from "@x/internal/values";
import { createError } from "../errors.js";

export interface Model {
  findMany(args: object): PromiseLike<unknown[]>;
  readonly $name?: string;
  readonly $parent?: { readonly _engineConfig?: { readonly inlineSchema?: unknown } };
}

/** What the schema says about a field. */
export interface Declaration {
  readonly type: string;
  readonly isOptional: boolean;
  /** Whether it is a timestamp with more digits than a `Date`, which Prisma truncates. */
  readonly hasMicroseconds: boolean;
}

/** Returns the declaration of each field on a path from the model. Throws if there is none. */
export function declarationsOf(model: Model, path: string): Declaration[] {
  const schema = model.$parent?._engineConfig?.inlineSchema;
  if (typeof schema !== "string" || model.$name === undefined) {
    throw createError(
      "INVALID_ARGUMENT",
      `page: cannot find the schema of the model (${show(model.$name)}); pass the client's own model, from a version of Prisma in this package's peer range`,
    );
  }
  if (lastParsed?.schema !== schema) lastParsed = { schema, fields: parseSchema(schema) };
  const { fields } = lastParsed;
  let owner = model.$name;
  return path.split(".").map((name) => {
    const declaration = fields.get(`${owner}.${name}`);
    if (!declaration) {
      throw createError(
        "UNSUPPORTED_COLUMN",
        `page: the schema's ${owner} has no such field (${show(name)}); sort by a field that is stored`,
      );
    }
    owner = declaration.type;
    return declaration;
  });
}

let lastParsed: { readonly schema: string; readonly fields: Map<string, Declaration> } | undefined;

const STRING_OR_COMMENT = /"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*[^]*?\*\//g;
const BLOCK = /^\s*(?:model|view)\s+([^\s{]+)\s*\{([^}]*)\}/gm;
const FIELD = /^[ \t]*([^\s@]+)[ \t]+([^\s?[(@]+)[ \t]*(\?)?(.*)/gm;

/** PostgreSQL's timestamps have six digits unless they state a number, and MySQL's have none. */
function hasMicroseconds(attributes: string, isPostgres: boolean): boolean {
  const native = /@[^\s.]+\.(?:Timestamptz|Timestamp|DateTime)\b(?:\s*\(\s*(\d))?/.exec(attributes);
  return native !== null && (native[1] ? Number(native[1]) > 3 : isPostgres);
}

/** Returns the fields of every model and view, by `Model.field`. */
function parseSchema(schema: string): Map<string, Declaration> {
  const isPostgres = /\bprovider\s*=\s*"(postgres|cockroach)/.test(schema);
  const fields = new Map<string, Declaration>();
  for (const [, model, body] of schema.replace(STRING_OR_COMMENT, " ").matchAll(BLOCK)) {
    for (const [, name, type, mark, attributes] of body!.matchAll(FIELD)) {
      fields.set(`${model}.${name}`, {
        type: type!,
        isOptional: mark === "?",
        hasMicroseconds: hasMicroseconds(attributes!, isPostgres),
      });
    }
  }
  return fields;
}

/** Returns whether an argument is `undefined` or `Prisma.skip`. */
export function isAbsent(value: unknown): boolean {
  return value === undefined || (isObject(value) && typeof value.ifUndefined === "function");
}

const NOT_COMPARABLE =
  /Unknown argument `(gt|lt|equals|in)`|Argument `\w+` is missing|Invalid value (provided|for argument)|operator/;

/**
 * Returns whether Prisma or the database has reported a type with no order, or no filter on it. If the
 * wording changes, the caller throws Prisma's own error.
 */
export function isNotComparable(error: unknown): boolean {
  const isFromPrisma = error instanceof Error && /^(PrismaClient|DriverAdapter)/.test(error.name);
  return isFromPrisma && NOT_COMPARABLE.test(error.message);
}
