import { codePoint, number, sort, sortable } from "@x/ord";
import { keyset } from "@x/ord-sql";
import sqlite from "node-sqlite3-wasm";
import { loadFlights } from "./datasets.js";
import { printTable } from "./print.js";

type Row = { readonly id: number; readonly origin: string; readonly delay: number };

const columns = sortable<Row>({ origin: codePoint, delay: number, id: number }, { tiebreak: "id" });

export function pageFlights(): void {
  const rows = loadFlights().map(({ origin, delay }, id) => ({ id, origin, delay }));
  const db = new sqlite.Database();
  db.exec("create table flights (id integer primary key, origin text, delay integer)");
  db.run(
    "insert into flights select value ->> 'id', value ->> 'origin', value ->> 'delay' from json_each(?)",
    JSON.stringify(rows),
  );

  // One order produces the index, the SQL of each page, and the sort in memory.
  const order = columns.parse("-origin,delay");
  const pages = keyset(order, { dialect: "sqlite", unique: "id" });
  db.exec(pages.createIndex("flights"));

  const paged: Row[][] = [];
  let after: string | null = null;
  do {
    const query = pages.page({ sql: "select * from flights" }, { first: 500, after });
    const found = db.all(query.sql, query.params as sqlite.JSValue[]) as Row[];
    const { nodes, pageInfo } = query.read(found);
    paged.push(nodes);
    after = pageInfo.hasNextPage ? pageInfo.endCursor : null;
  } while (after);
  db.close();

  printTable("The second page of flights from SQLite begins", paged[1]!.slice(0, 5));
  const sorted = sort(rows, order);
  const matching = paged.flat().filter((row, i) => row.id === sorted[i]?.id).length;
  console.log(
    `\n${paged.length} pages put ${matching} of ${rows.length} flights where sort puts them.`,
  );
}
