import { array, date, nullsLast, number, struct } from "@x/ord";
import { expect, test } from "vitest";
import { keyCodec } from "./index.js";

const keys = keyCodec(
  struct({ n: nullsLast(number), at: nullsLast(date), list: array(nullsLast(number)) }),
);

test("an empty or null cursor is no limit, and an invalid one is a client error", () => {
  expect([keys.scan({ after: "" }), keys.scan({ before: null })]).toEqual([
    keys.scan(),
    keys.scan(),
  ]);
  for (const after of ["!", "AAAA", Uint8Array.of(9), 5]) {
    expect(() => keys.textScan({ after })).toThrow(
      expect.objectContaining({ statusCode: 400, code: "INVALID_CURSOR" }),
    );
  }
});

test.each([Infinity, -Infinity, NaN, null])(
  "a decoded %s finds its row after a round trip through JSON",
  (n) => {
    const decoded = keys.decode(
      keys.encode({ n, at: n === null ? n : new Date(NaN), list: [1, n] }),
    );
    expect(keys.scan({ leading: JSON.parse(JSON.stringify(decoded)) })).toEqual(
      keys.range(...decoded),
    );
  },
);
