// Detects a limit that an ORM applied to the wrong rows, because it joined a to-many relation.
//
// With the limit on the joined rows, the ORM merges them into too few entities, and may cut off the
// last one's children. With the limit in an unordered subquery, it returns arbitrary entities. Either
// way, a larger limit changes rows that it should only have added to.

import { show } from "@x/internal/errors";
import { isObject } from "@x/internal/values";
import { createError } from "../errors.js";
import { keyName } from "../query/added-columns.js";
import { fieldsOf, type Fields } from "../result/rows.js";

type Rows = readonly unknown[];

/** Returns the rows of one range. It queries again only if they hold lists of related rows. */
export async function queryChecked<Row>(
  query: (limit: number) => Promise<readonly Row[]>,
  limit: number,
  keyCount: number,
): Promise<readonly Row[]> {
  const rows = await query(limit);
  const [relation] = rows.flatMap((row) => listsIn(row).map(([name]) => name));
  if (relation === undefined) return rows;

  const summarise = (some: Rows): string =>
    JSON.stringify(some.slice(0, limit).map((row) => summaryOf(row, keyCount)));
  const summary = summarise(rows);
  if (summarise(await query(2 * limit)) === summary) return rows;
  // Another transaction may have changed the rows in between.
  const again = await query(limit);
  if (summarise(again) !== summary) return again;

  const problem = `the limit applies to the joined rows of a to-many relation, so rows would be lost (${show(relation)})`;
  throw createError(
    "INCONSISTENT_PAGE",
    `fetch: ${problem}; load it with a separate query, as Sequelize's separate: true does`,
  );
}

/** Returns the name and length of each list of objects in a row, and in its to-one relations. */
function listsIn(row: unknown, depth: number = 2): [name: string, length: number][] {
  return Object.entries(fieldsOf(row as Fields)).flatMap(([name, value]): [string, number][] => {
    if (Array.isArray(value)) return value.every(isObject) ? [[name, value.length]] : [];
    return isObject(value) && depth > 0 && !ArrayBuffer.isView(value)
      ? listsIn(value, depth - 1)
      : [];
  });
}

function summaryOf(row: unknown, keyCount: number): unknown[] {
  const fields = fieldsOf(row as Fields);
  return [Array.from({ length: keyCount }, (_, k) => String(fields[keyName(k)])), listsIn(row)];
}
