// Benchmarks of byte keys.

import { codePoint, number, struct } from "@x/ord";
import { keyCodec } from "@x/ord-key";
import { pack, unpack } from "fdb-tuple";
import { fromBufferKey, toBufferKey } from "ordered-binary";
import { generate } from "../data.js";
import type { Workload } from "../harness.js";

const ROWS = 200_000;

interface Row {
  readonly name: string;
  readonly score: number;
  readonly id: number;
}

const keys = keyCodec(struct({ name: codePoint, score: number, id: number }));

const makeRows = (): Row[] =>
  generate(ROWS, (random) => ({
    name: `user${Math.floor(random() * 1e6)}`,
    score: random() * 1000,
    id: Math.floor(random() * 1e9),
  }));

const CODECS = {
  ours: (row: Row) => keys.encode(row),
  "ordered-binary": (row: Row) => toBufferKey([row.name, row.score, row.id]),
  "fdb-tuple": (row: Row) => pack([row.name, row.score, row.id]),
};

function isAbove(a: Uint8Array, b: Uint8Array): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a[at]! > b[at]!;
}

export const byteKeys: Workload[] = [
  {
    name: "keys: encode a string and two numbers, keeping only the greatest",
    prepare() {
      const rows = makeRows();
      const greatestBy = (encode: (row: Row) => Uint8Array) => (): Row => {
        let [best, bestKey] = [rows[0]!, encode(rows[0]!)];
        for (const row of rows) {
          const key = encode(row);
          if (isAbove(key, bestKey)) [best, bestKey] = [row, key];
        }
        return best;
      };
      return {
        rows: ROWS,
        ours: greatestBy(CODECS.ours),
        peers: {
          "ordered-binary": greatestBy(CODECS["ordered-binary"]),
          "fdb-tuple": greatestBy(CODECS["fdb-tuple"]),
        },
      };
    },
  },
  {
    name: "keys: encode a string and two numbers, keeping all",
    prepare() {
      const rows = makeRows();
      const bytesOf = (encode: (row: Row) => Uint8Array): string =>
        (rows.reduce((sum, row) => sum + encode(row).length, 0) / ROWS).toFixed(1);
      return {
        rows: ROWS,
        ours: () => rows.map(CODECS.ours),
        peers: {
          "ordered-binary": () => rows.map(CODECS["ordered-binary"]),
          "fdb-tuple": () => rows.map(CODECS["fdb-tuple"]),
        },
        // The bytes differ, but each key must compare with its neighbour as the other libraries'
        // keys do.
        normalise: (made: Uint8Array[]) =>
          made.map((key, i) => Buffer.compare(key, made.at(i - 1)!)),
        note: () =>
          `bytes a key: ${Object.entries(CODECS)
            .map(([name, encode]) => `${name} ${bytesOf(encode)}`)
            .join(", ")}`,
      };
    },
  },
  {
    name: "keys: decode a string and two numbers",
    prepare() {
      const rows = makeRows();
      const own = rows.map(CODECS.ours);
      const binary = rows.map(CODECS["ordered-binary"]);
      const tuples = rows.map(CODECS["fdb-tuple"]);
      return {
        rows: ROWS,
        ours: () => own.map((key) => keys.decode(key)),
        peers: {
          "ordered-binary": () => binary.map((key) => fromBufferKey(key)),
          "fdb-tuple": () => tuples.map((key) => unpack(key)),
        },
      };
    },
  },
];
