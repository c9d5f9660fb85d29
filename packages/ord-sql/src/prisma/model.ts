// Probes a Prisma model for what its client does not expose: which fields are nullable, and which
// are rounded.
import { show } from "@x/internal/errors";
import { argumentOf, nested, tieOf, type Filter, type Nulls } from "./filters.js";
import type { KeysetConfig } from "../query/keyset-config.js";
import type { SortColumn } from "../order/sort-column.js";
import type { Position } from "../cursor/value.js";

export interface Model {
  findMany(args: object): PromiseLike<unknown[]>;
  readonly fields?: Readonly<Record<string, { readonly typeName?: string } | undefined>>;
}

const nullableCache = /* @__PURE__ */ new WeakMap<Model, Map<string, boolean>>();

/** Prisma rejects a null test on a required field before it reaches the database. */
async function isOptional(model: Model, field: string): Promise<boolean> {
  const ofModel = nullableCache.get(model) ?? new Map<string, boolean>();
  nullableCache.set(model, ofModel);
  if (ofModel.has(field)) return ofModel.get(field)!;
  try {
    await model.findMany({ where: nested(field, null), take: 0 });
    ofModel.set(field, true);
  } catch (error) {
    if ((error as Error).name !== "PrismaClientValidationError") throw error;
    ofModel.set(field, false);
  }
  return ofModel.get(field)!;
}

/** A field is null if it is null itself, or if a relation on its path is. */
export async function nullsOf(
  model: Model,
  sortColumns: readonly SortColumn[],
): Promise<{ nulls: Nulls; optional: ReadonlySet<string> }> {
  const [nulls, optional] = [new Map<string, Filter[]>(), new Set<string>()];
  for (const { field } of sortColumns) {
    const paths = field.split(".").map((_, i, names) => names.slice(0, i + 1).join("."));
    for (const path of paths) if (await isOptional(model, path)) optional.add(path);
    nulls.set(
      field,
      paths.filter((path) => optional.has(path)).map((path) => nested(path, null)),
    );
  }
  return { nulls, optional };
}

/** The approximate relative error of a printed single-precision float. */
const FLOAT_ERROR = 1e-5;

/**
 * Returns a filter for the stored values that Prisma would display as `shown`, but not match by it.
 */
function nearly(shown: unknown, typeName: string | undefined): object | undefined {
  if (shown instanceof Date) return { gt: shown, lt: new Date(shown.getTime() + 1) };
  if (typeof shown !== "number" || (typeName ? typeName !== "Float" : Number.isInteger(shown))) {
    return undefined;
  }
  const error = Math.abs(shown) * FLOAT_ERROR;
  return { gt: shown - error, lt: shown + error, not: shown };
}

/**
 * Throws if Prisma has rounded a key of one of these rows, which a cursor would then skip or
 * repeat.
 */
export async function checkExact(
  model: Model,
  { sortColumns, unique }: KeysetConfig,
  where: Filter,
  keys: readonly Position["values"][],
  nulls: Nulls,
): Promise<void> {
  for (const [k, sortColumn] of sortColumns.entries()) {
    const others = unique.filter(({ field }) => field !== sortColumn.field);
    const suspects = keys.flatMap((values) => {
      const shown = values[k] && argumentOf(sortColumn, values[k]);
      // With no other key to identify the row, a nearby float may belong to another row.
      const near =
        (others.length > 0 || shown instanceof Date) &&
        nearly(shown, model.fields?.[sortColumn.field]?.typeName);
      const ties = others.map((other) => tieOf(other, values[sortColumns.indexOf(other)]!, nulls));
      return near ? [{ AND: [...ties, nested(sortColumn.field, near)] }] : [];
    });
    for (let start = 0; start < suspects.length; start += MAX_FILTERS_PER_QUERY) {
      const some = { OR: suspects.slice(start, start + MAX_FILTERS_PER_QUERY) };
      const found = await model.findMany({ where: { AND: [where, some] }, take: 1 });
      if (found.length === 0) continue;
      const fix =
        sortColumn.kind === "number"
          ? "declare it a double"
          : "declare it @db.Timestamptz(3), or @db.DateTime(3) on MySQL";
      throw new RangeError(
        `page: Prisma rounds ${show(sortColumn.field)}, so a cursor would miss its row; ${fix}`,
      );
    }
  }
}

/** SQLite limits the number of parameters and the depth of an expression. */
const MAX_FILTERS_PER_QUERY = 100;
