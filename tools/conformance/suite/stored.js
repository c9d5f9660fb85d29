// What one runtime writes, another must read. The key and the cursor were written by 0.2.0.
import { IntervalSet, intervals } from "@x/interval";
import * as O from "@x/ord";
import { decimal } from "@x/ord-decimal";
import { keyCodec } from "@x/ord-key";
import { keyset } from "@x/ord-sql";
import { Decimal } from "decimal.js";
import { check, same } from "./check.js";

check("a byte key", () => {
  const keys = keyCodec(O.tuple(O.codePoint, O.reverse(O.date)));
  const key = keys.encode(["é😀", new Date(5)]);
  same(keys.encodeText(["é😀", new Date(5)]), "-RDdw8yNV--zuzzzzzzzzk");
  for (const form of [key, key.buffer]) {
    same(keys.decode(form), ["é😀", "1970-01-01T00:00:00.005Z"]);
  }
});

check("a cursor", () => {
  const pages = keyset(O.struct({ name: O.codePoint }), { dialect: "sqlite", unique: "name" });
  same(
    pages.page({ sql: "select 1" }, { first: 1, after: "1d7d78c593c4fd9d0WyJ0w6nwn5iAIl0" }).params,
    ["é😀"],
  );
});

check("the text of intervals", () => {
  const decimals = intervals(decimal, { parse: (text) => new Decimal(text) });
  same(IntervalSet.parse(decimals, "{[1.50,2),[2,1234.5]}"), "{[1.5,1234.5]}");
});
