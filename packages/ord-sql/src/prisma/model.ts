// What a page must know of a model, and that Prisma does not tell.
import { show } from "@x/internal";
import { argumentOf, nested, tieOf, type Filter, type Nulls } from "./filters.js";
import type { Paging } from "../paging.js";
import type { Term } from "../term.js";
import type { Position } from "../value.js";

export interface Model {
  findMany(args: object): PromiseLike<unknown[]>;
  readonly fields?: Readonly<Record<string, { readonly typeName?: string } | undefined>>;
}

const known = /* @__PURE__ */ new WeakMap<Model, Map<string, boolean>>();

/** Prisma refuses a test for null on what is required, before it reaches the database. */
async function isOptional(model: Model, field: string): Promise<boolean> {
  const ofModel = known.get(model) ?? new Map<string, boolean>();
  known.set(model, ofModel);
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

/** A field is null if it is itself, or if a relation on the way to it is. */
export async function nullsOf(
  model: Model,
  terms: readonly Term[],
): Promise<{ nulls: Nulls; optional: ReadonlySet<string> }> {
  const [nulls, optional] = [new Map<string, Filter[]>(), new Set<string>()];
  for (const { field } of terms) {
    const paths = field.split(".").map((_, i, names) => names.slice(0, i + 1).join("."));
    for (const path of paths) if (await isOptional(model, path)) optional.add(path);
    nulls.set(
      field,
      paths.filter((path) => optional.has(path)).map((path) => nested(path, null)),
    );
  }
  return { nulls, optional };
}

/** A single-precision float is printed to about this part of itself. */
const FLOAT_ERROR = 1e-5;

/** The stored values that Prisma would show as `shown`, and yet not find by it. */
function nearly(shown: unknown, typeName: string | undefined): object | undefined {
  if (shown instanceof Date) return { gt: shown, lt: new Date(shown.getTime() + 1) };
  if (typeof shown !== "number" || (typeName ? typeName !== "Float" : Number.isInteger(shown))) {
    return undefined;
  }
  const error = Math.abs(shown) * FLOAT_ERROR;
  return { gt: shown - error, lt: shown + error, not: shown };
}

/** Throws if Prisma has rounded a key of one of these rows, which a cursor would then pass over or repeat. */
export async function checkExact(
  model: Model,
  { terms, unique }: Paging,
  where: Filter,
  keys: readonly Position["values"][],
  nulls: Nulls,
): Promise<void> {
  for (const [k, term] of terms.entries()) {
    const others = unique.filter(({ field }) => field !== term.field);
    const suspects = keys.flatMap((values) => {
      const shown = values[k] && argumentOf(term, values[k]);
      // With nothing else to tell the row by, a float close to this one may be another row's.
      const near =
        (others.length > 0 || shown instanceof Date) &&
        nearly(shown, model.fields?.[term.field]?.typeName);
      const ties = others.map((other) => tieOf(other, values[terms.indexOf(other)]!, nulls));
      return near ? [{ AND: [...ties, nested(term.field, near)] }] : [];
    });
    for (let start = 0; start < suspects.length; start += SUSPECTS_AT_ONCE) {
      const some = { OR: suspects.slice(start, start + SUSPECTS_AT_ONCE) };
      const found = await model.findMany({ where: { AND: [where, some] }, take: 1 });
      if (found.length === 0) continue;
      const remedy =
        term.kind === "number"
          ? "declare it a double"
          : "declare it @db.Timestamptz(3), or @db.DateTime(3) on MySQL";
      throw new RangeError(
        `page: Prisma rounds ${show(term.field)}, so a cursor would miss its row; ${remedy}`,
      );
    }
  }
}

/** SQLite takes only so many parameters, and only so deep an expression. */
const SUSPECTS_AT_ONCE = 100;
