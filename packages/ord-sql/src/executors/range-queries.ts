// The executor for `fetch` and Prisma, which cannot wrap a query: one query for each index range.

/**
 * Queries one range after another, until there is one row more than the page size. That row shows
 * whether another page follows.
 */
export async function fillPage<Range, Row>(
  size: number,
  ranges: readonly Range[],
  query: (range: Range, limit: number) => PromiseLike<readonly Row[]>,
): Promise<readonly Row[]> {
  let rows: readonly Row[] = [];
  for (const range of ranges) {
    if (rows.length > size) break;
    rows = rows.concat(await query(range, size + 1 - rows.length));
  }
  return rows;
}
