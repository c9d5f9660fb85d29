// Translates an order's plan to sort columns, and rejects what SQL cannot express.
import { show } from "@x/internal/errors";
import { planOfComparator, type Key, type KeyType, type TypeNamed } from "@x/internal/plan";
import type { OrdLike } from "@x/ord";
import { checkOrder, createError } from "../errors.js";
import { checkName, columnsOf, type ColumnOptions, type OrderByOptions } from "./options.js";
import { REJECTED_RANK, type Literal, type Ranking, type SortColumn } from "./sort-column.js";

/** Returns the SQL category of a key type, or throws with the name by which users know it. */
function kindOf(
  type: Exclude<KeyType, TypeNamed<"group" | "hinted">>,
  throwUnsupported: ThrowUnsupported,
): SortColumn["kind"] {
  switch (type.name) {
    case "number":
    case "bigint":
      return "number";
    case "decimal":
      return type.isRounded ? throwUnsupported("rounded") : "number";
    case "boolean":
      return "boolean";
    case "date":
    case "instant":
    case "exactInstant":
      return "time";
    case "string":
    case "codePoint":
    case "natural":
    case "collated":
      return "text";
    case "timeOfDay":
      return "clock";
    case "bytes":
      return "bytes";
    case "rank":
      return "rank";
    case "calendar":
      return throwUnsupported("a calendar's by");
    case "variants":
      return throwUnsupported("tagged or withInfinity");
    case "list":
      return throwUnsupported("array");
    case "record":
    case "lazy":
      return throwUnsupported(type.name);
    case "deep":
      return throwUnsupported("deep or by");
    case "opaque":
      return throwUnsupported("fromCompare or a third-party order");
  }
}

const COMPUTE_IN_QUERY =
  "compute the key in a column of the query, and name that column in a struct";

export function sortColumnsOf(
  caller: string,
  ord: OrdLike<never>,
  options: OrderByOptions,
): SortColumn[] {
  checkOrder(caller, ord);
  const columns = columnsOf(caller, options);
  const sortColumns: SortColumn[] = [];

  function add(key: Key, parentPath: readonly string[], sign: number, outerMissing: number): void {
    const { type } = key;
    const names = [...parentPath];
    const throwUnsupported = (feature: string, fix: string = COMPUTE_IN_QUERY): never => {
      const location = names.length > 0 ? ` (in ${show(names.join("."))})` : "";
      throw createError(
        "UNSUPPORTED_ORDER",
        `${caller}: SQL cannot order by ${feature}${location}; ${fix}`,
      );
    };
    if (outerMissing !== 0 && key.path.length > 0) {
      throwUnsupported(
        "a struct that may be missing",
        "put nullsLast on its fields, or name them in sortable",
      );
    }
    for (const step of key.path) {
      if (step.kind === "field") names.push(step.name);
      else if (step.kind === "place") {
        throwUnsupported("tuple", "name the fields with struct or sortable");
      } else {
        throwUnsupported(
          "a function, as in contramap or by",
          "name the field with struct or sortable",
        );
      }
    }
    if (key.isBlank) {
      throwUnsupported(
        "blanksFirst or blanksLast",
        "use nullsFirst or nullsLast, and NULLIF in the query",
      );
    }
    const direction = sign * key.direction;
    const missing = outerMissing || sign * key.missing || 0;
    if (type.name === "group" || type.name === "hinted") {
      if (type.plan.length === 0 && missing !== 0) {
        throwUnsupported("only whether a value is missing");
      }
      for (const inner of type.plan) add(inner, names, direction, missing);
      return;
    }
    const kind = kindOf(type, throwUnsupported);
    if (names.length === 0) {
      throwUnsupported("a value that has no name", "name the field with struct or sortable");
    }

    const field = names.join(".");
    const { name: column = field, collation, sql }: ColumnOptions = columns.get(field) ?? {};
    checkName(caller, column);
    const sortColumn: SortColumn = { field, column, sql, key, kind, direction, missing };
    if (type.name === "rank") {
      sortColumns.push(
        ranked(
          sortColumn,
          rankingOf(type, direction * missing, throwUnsupported),
          collation,
          throwUnsupported,
        ),
      );
    } else if (kind === "text") {
      sortColumns.push(collating(sortColumn, type.name, collation, throwUnsupported));
    } else if (collation === undefined || collation === "column") sortColumns.push(sortColumn);
    else throwUnsupported(`a collation on ${type.name}`, "remove the collation");
  }

  for (const key of planOfComparator(ord.compare)) add(key, [], 1, 0);
  if (sortColumns.length === 0) {
    throw createError(
      "UNSUPPORTED_ORDER",
      `${caller}: the order has no fields; set sortable's tiebreak`,
    );
  }
  return sortColumns;
}

type ThrowUnsupported = (feature: string, fix?: string) => never;

function collating(
  sortColumn: SortColumn,
  type: string,
  collation: string | undefined,
  throwUnsupported: ThrowUnsupported,
): SortColumn {
  if (collation === "column") return sortColumn;
  if (collation !== undefined) return { ...sortColumn, collation };
  if (type === "codePoint") return { ...sortColumn, isBytewise: true };
  return throwUnsupported(
    `${type} without a collation`,
    'use codePoint, or name the collation that agrees with it in columns ("column" is the column\'s own)',
  );
}

/**
 * An explicit list becomes a number that includes the null placement. An enum needs no conversion.
 */
function ranked(
  sortColumn: SortColumn,
  ranking: Ranking,
  collation: string | undefined,
  throwUnsupported: ThrowUnsupported,
): SortColumn {
  if (collation === undefined) return { ...sortColumn, missing: 0, ranking };
  if (collation !== "column") {
    throwUnsupported("a collation on explicit", 'remove it, or use "column" for an enum');
  }
  if (!isOneToOne(ranking) || ranking.listed.some(([value]) => typeof value !== "string")) {
    throwUnsupported(
      "an enum's own order for an explicit with ties, unknown values or non-text values",
      "omit the collation",
    );
  }
  return { ...sortColumn, kind: "text", ranking };
}

/** Returns whether every value that the list accepts has a different rank. */
export function isOneToOne({ listed, ofOthers }: Ranking): boolean {
  return (
    ofOthers === REJECTED_RANK && new Set(listed.map(([, rank]) => rank)).size === listed.length
  );
}

/** `side` is where nulls go among the ascending ranks. */
function rankingOf(
  { ranks, unlisted }: TypeNamed<"rank">,
  side: number,
  throwUnsupported: ThrowUnsupported,
): Ranking {
  const listed = [...ranks].filter(([value]) => value != null);
  for (const [value] of listed) {
    const isText = typeof value === "string" && !/[\0\ud800-\udfff]/u.test(value);
    if (
      !isText &&
      !Number.isFinite(value) &&
      typeof value !== "bigint" &&
      typeof value !== "boolean"
    ) {
      throwUnsupported(`explicit with ${show(value)}`, "list text, finite numbers or booleans");
    }
  }
  const ofOthers = unlisted ?? REJECTED_RANK;
  const ofNull = side === 0 ? (ranks.get(null) ?? ofOthers) : side < 0 ? -2 : ranks.size + 1;
  return { listed: listed as [Literal, number][], ofNull, ofOthers };
}
