// Parses one entry of a data grid's sort state. The manual's page on tables lists the grids.
import { show } from "@x/internal/errors";
import { isObject } from "@x/internal/values";

export interface SortField {
  readonly name: string;
  readonly isDescending: boolean;
  /** Its priority among the sort fields, if the request states one. */
  readonly priority?: number | undefined;
}

/** Ant Design's `column` is an object, and its `columnKey` is used when it has no `field`. */
const NAME_KEYS = ["id", "field", "colId", "column", "columnKey", "active", "prop", "key"];
const DIRECTION_KEYS = ["sort", "order", "direction"];

/** Returns the sort field of an entry, or `undefined` if its column is not sorted. */
export function readGridState(entry: unknown): SortField | undefined {
  if (!isObject(entry) || Array.isArray(entry)) {
    return throwInvalid("expected text or { id, desc }", entry);
  }
  const isDescending = directionOf(entry);
  if (isDescending === undefined) return undefined;
  const name = NAME_KEYS.map((key) => nameOf(entry[key])).find((name) => name !== undefined);
  if (name === undefined) return throwInvalid("expected text or { id, desc }", entry);
  if (entry.type === "absolute" || entry.sortType === "absolute") {
    return throwInvalid("cannot sort by absolute value", entry);
  }
  return { name, isDescending, priority: priorityOf(entry) };
}

/**
 * AG Grid lists columns in display order, with their priority in `sortIndex`. Ant Design has it in
 * `sorter.multiple`, where the highest comes first.
 */
function priorityOf(entry: Record<string, unknown>): number | undefined {
  const { sorter } = isObject(entry.column) ? entry.column : entry;
  const multiple = readNumber(isObject(sorter) ? sorter.multiple : undefined);
  return readNumber(entry.sortIndex) ?? (multiple === undefined ? undefined : -multiple);
}

/** In a query string, every value is text. */
function readNumber(value: unknown): number | undefined {
  if (value == null || value === "" || value === "null" || value === false) return undefined;
  const isNumber =
    typeof value === "number" || (typeof value === "string" && /^\s*-?\d+\s*$/.test(value));
  return isNumber ? Number(value) : throwInvalid("a priority must be an integer", value);
}

/** Ant Design passes a nested field as an array of names. */
function nameOf(value: unknown): string | undefined {
  const names: unknown[] = Array.isArray(value) ? value : [value];
  const isName = (name: unknown): boolean => typeof name === "string" || typeof name === "number";
  return names.length > 0 && names.every(isName) ? names.join(".") : undefined;
}

/** Returns whether an entry is descending, or `undefined` if it is not sorted. */
function directionOf(entry: Record<string, unknown>): boolean | undefined {
  const desc = entry.desc === "true" || entry.desc === "false" ? entry.desc === "true" : entry.desc;
  if (desc !== undefined && typeof desc !== "boolean") {
    throwInvalid("expected text or { id, desc }", entry);
  }
  const words = DIRECTION_KEYS.map((key) =>
    key === "order" ? wordOfOrder(entry[key]) : entry[key],
  );
  const [first, ...rest] = [desc, ...words.map(readWord)].filter(
    (direction) => direction !== undefined,
  );
  if (rest.some((direction) => direction !== first)) {
    throwInvalid("an entry has two directions", entry);
  }
  if (first !== undefined) return first;

  const unknown = words.find((word) => word != null && word !== "");
  if (unknown !== undefined) throwInvalid("unknown direction", unknown);
  if (DIRECTION_KEYS.some((key) => key in entry)) return undefined;
  // JSON omits an undefined direction. Any other key may be a direction that we do not recognise.
  const other = Object.keys(entry).find((key) => key !== "desc" && !NAME_KEYS.includes(key));
  if (other !== undefined) {
    throwInvalid("an entry has an unknown key and no direction", other);
  }
  return entry.id === undefined ? undefined : false;
}

/** PrimeReact's `order` is 1, -1, or 0 if not sorted. Vuetify's is then `false`. */
function wordOfOrder(order: unknown): unknown {
  const words = new Map([
    ["1", "asc"],
    ["-1", "desc"],
    ["0", ""],
    ["false", ""],
  ]);
  return isObject(order) ? order : (words.get(String(order)) ?? order);
}

function readWord(word: unknown): boolean | undefined {
  const match = typeof word === "string" ? /^(a|de)sc(end(ing)?)?$/i.exec(word) : null;
  return match ? match[1]!.toLowerCase() === "de" : undefined;
}

function throwInvalid(problem: string, value: unknown): never {
  const fix = 'write it as "-price,name" or { field: "price", direction: "desc" }';
  throw new RangeError(`sortable: ${problem} (${show(value)}); ${fix}`);
}
