/** Every row, fetched a page at a time in one direction. `between` runs after each page. */
export async function walk(fetchPage, size, isBackwards, between) {
  const pages = [];
  for (let cursor, hasMore = true; hasMore;) {
    if (pages.length > 2000) throw new Error("The pages do not end");
    const { nodes, pageInfo } = await fetchPage(
      isBackwards ? { last: size, before: cursor } : { first: size, after: cursor },
    );
    pages.push(nodes);
    cursor = isBackwards ? pageInfo.startCursor : pageInfo.endCursor;
    hasMore = isBackwards ? pageInfo.hasPreviousPage : pageInfo.hasNextPage;
    await between?.(nodes);
  }
  return (isBackwards ? pages.reverse() : pages).flat();
}
