// The manual's recipe for etcd. A test holds that page to this text.

// #region etcd
const inIndex = (key) => Buffer.concat([Buffer.from("players/"), key]);

export function putInEtcd(etcd, keys, player) {
  return etcd.put(inIndex(keys.encode(player))).value(JSON.stringify(player));
}

export async function pageInEtcd(etcd, keys, team, { first, after, last, before }) {
  const size = first ?? last;
  const { gte, lt } = keys.scan({ leading: [team], after, before });
  const { kvs, more } = await etcd.kv.range({
    key: inIndex(gte),
    range_end: inIndex(lt),
    sort_order: last ? "Descend" : "None",
    limit: size,
  });
  const rows = kvs.map(({ value }) => JSON.parse(value));
  const cursor = rows.length > 0 ? keys.encodeText(rows.at(-1)) : undefined;
  return { rows: last ? rows.reverse() : rows, cursor, hasMore: more };
}
// #endregion
