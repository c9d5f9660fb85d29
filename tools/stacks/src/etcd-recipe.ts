// The manual's recipe for etcd. A test holds that page to this text.

// #region etcd
const PREFIX = Buffer.from("players/");
const inIndex = (key) => Buffer.concat([PREFIX, key]);

function keyOf(cursor) {
  return cursor ? Buffer.from(cursor, "base64url") : undefined;
}

export function putInEtcd(etcd, keys, player) {
  return etcd.put(inIndex(keys.encode(player))).value(JSON.stringify(player));
}

export async function pageInEtcd(etcd, keys, team, { first, after, last, before }) {
  const size = first ?? last;
  const { gte, lt } = keys.scan({ leading: [team], after: keyOf(after), before: keyOf(before) });
  const { kvs, more } = await etcd.kv.range({
    key: inIndex(gte),
    range_end: inIndex(lt),
    sort_order: last ? "Descend" : "None",
    limit: size,
  });
  const rows = kvs.map(({ value }) => JSON.parse(value));
  const cursor = kvs.at(-1)?.key.subarray(PREFIX.length).toString("base64url");
  return { rows: last ? rows.reverse() : rows, cursor, hasMore: more };
}
// #endregion
