import { SEED, seeded } from "@x/internal/testing";
import * as Ord from "@x/ord";
import { calendar, exactInstant, instant } from "@x/ord-date";
import { decimal } from "@x/ord-decimal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { orders } from "../test/orders.js";
import { keyCodec } from "./index.js";

const { array, nullsLast, number, reverse, string, struct } = Ord;
const signOf = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const samples = orders.chain(({ ord, values, name }) =>
  fc.array(values, { minLength: 2, maxLength: 8 }).map((list) => ({ ord, list, name })),
);
const options = seeded(1500);
const check = (arbitrary, holds) => fc.assert(fc.property(arbitrary, holds), options);

test("both forms compare as the order does, and no key is a prefix of another", () => {
  check(samples, ({ ord, list }) => {
    const { encode, encodeText } = keyCodec(ord);
    for (const a of list) {
      for (const b of list) {
        const [left, right, order] = [encode(a), encode(b), ord.compare(a, b)];
        if (Buffer.compare(left, right) !== order) return false;
        if (signOf(encodeText(a), encodeText(b)) !== order) return false;
        if (order !== 0 && Buffer.compare(left, right.subarray(0, left.length)) === 0) return false;
      }
    }
    return list.every((value) => /^[\w-]+$/.test(encodeText(value)));
  });
});

test("a decoded value ties with the one encoded", () => {
  const whole = orders.filter(({ canRebuild }) => canRebuild);
  check(
    whole.chain(({ ord, values }) => values.map((value) => [array(ord), [value]])),
    ([ord, value]) => {
      const { encode, encodeText, decode } = keyCodec(ord);
      return [encode(value), encodeText(value)].every((key) => ord.equals(decode(key)[0], value));
    },
  );
});

test("range accepts what decode returns", () => {
  check(samples, ({ ord, list: [value] }) => {
    const { encode, decode, range } = keyCodec(ord);
    expect(range(...decode(encode(value))).gte).toEqual(encode(value));
  });
});

test("a range selects what a filter does", () => {
  const single = orders.map(({ ord, values }) => ({ ord: nullsLast(ord), values }));
  const tables = fc
    .tuple(single, single)
    .chain(([a, b]) =>
      fc
        .array(fc.record({ a: a.values, b: b.values }), { minLength: 1, maxLength: 5 })
        .map((rows) => ({ a, b, rows })),
    );
  check(tables, ({ a, b, rows: some }) => {
    const rows = some.flatMap((x) => some.map((y) => ({ a: x.a, b: y.b })));
    const keys = keyCodec(struct({ a: a.ord, b: reverse(b.ord) }));
    for (const leading of [[], [rows[0].a], [rows[0].a, rows[0].b]]) {
      const [bytes, text] = [keys.range(...leading), keys.textRange(...leading)];
      for (const row of rows) {
        const isIn = leading.every((value, i) => [a, b][i].ord.equals(value, [row.a, row.b][i]));
        const [key, formatted] = [keys.encode(row), keys.encodeText(row)];
        if ((Buffer.compare(bytes.gte, key) <= 0 && Buffer.compare(key, bytes.lt) < 0) !== isIn)
          return false;
        if ((text.gte <= formatted && formatted < text.lt) !== isIn) return false;
      }
    }
    return true;
  });
});

test("any bytes decode to values that encode to them, or throw a SyntaxError with an offset", () => {
  const edits = fc.array(fc.tuple(fc.nat(60), fc.nat(1), fc.uint8Array({ maxLength: 2 })), {
    minLength: 1,
    maxLength: 3,
  });
  const seen = { values: 0, errors: 0 };
  check(fc.tuple(samples, edits), ([{ ord, list }, changes]) => {
    const keys = keyCodec(ord);
    for (const value of list) {
      const bytes = [...keys.encode(value)];
      for (const [at, cut, added] of changes) bytes.splice(at % (bytes.length + 1), cut, ...added);
      let values;
      try {
        values = keys.decode(new Uint8Array(bytes));
      } catch (error) {
        seen.errors++;
        if (error instanceof SyntaxError && error.offset >= 0 && error.offset <= bytes.length)
          continue;
        throw error;
      }
      seen.values++;
      expect([...keys.range(...values).gte]).toEqual(bytes);
    }
  });
  expect(Math.min(seen.values, seen.errors)).toBeGreaterThanOrEqual(
    Math.floor(options.numRuns / 7.5),
  );
});

describe("decode", () => {
  const keys = keyCodec(struct({ name: string, size: number }));
  const key = keys.encode({ name: "ab", size: 1 });

  test("says what is wrong, and where", () => {
    expect(() => keys.decode(key.slice(0, -1))).toThrow(
      "decode: the key is truncated; pass an unchanged key from this codec (offset 11)",
    );
    expect(() => keys.decode(new Uint8Array([...key, 0]))).toThrow(
      "has extra bytes after its last value; pass an unchanged key from this codec (offset 12)",
    );
    expect(() => keys.decode(key.with(0, 2))).toThrow(
      "does not start with format version 1; pass an unchanged key from this codec (offset 0)",
    );
    expect(() => keys.decode("-L 4")).toThrow(
      "invalid character in a key; pass a result of encodeText (offset 2)",
    );
    expect(() => keys.decode(`${keys.encodeText({ name: "ab", size: 1 })}-`)).toThrow(
      "is truncated; pass it whole",
    );
    expect(() => keys.decode(null)).toThrow("decode: expected a key (null)");
  });

  test("takes a Buffer within a larger one, and an ArrayBuffer", () => {
    expect(keys.decode(Buffer.from([9, ...key, 9]).subarray(1, -1))).toEqual(["ab", 1]);
    expect(keys.decode(key.buffer)).toEqual(["ab", 1]);
  });

  test("rejects a length that exceeds the key's bytes", () => {
    const huge = [0xfe, 0xff, 0xff, 0xff, 0xff, 1];
    for (const [ord, start] of [
      [Ord.bigint, []],
      [decimal, [3]],
      [exactInstant, [1]],
      [Ord.natural, [0x30]],
    ]) {
      expect(() => keyCodec(ord).decode(new Uint8Array([1, ...start, ...huge]))).toThrow(
        "is truncated",
      );
    }
  });

  test("reads a key of a megabyte", () => {
    const long = keyCodec(Ord.tuple(Ord.natural, Ord.bigint, array(Ord.boolean)));
    const value = ["é7".repeat(50_000), -(1n << 2_000_000n), Array(100_000).fill(true)];
    expect(
      long
        .decode(long.encodeText(value))
        .every((part, i) => `${part.toString(16)}` === value[i].toString(16)),
    ).toBe(true);
  });

  test("lists nested fields one by one, and rebuilds what is in a list", () => {
    const point = struct({ x: number, y: number });
    const decoded = (ord, value) => keyCodec(ord).decode(keyCodec(ord).encode(value));
    expect(
      decoded(struct({ at: point, path: array(point) }), {
        at: { x: 1, y: 2 },
        path: [{ x: 3, y: 4, z: 5 }],
      }),
    ).toEqual([1, 2, [{ x: 3, y: 4 }]]);
    expect(decoded(array(Ord.contramap(number, (text) => text.length)), ["ab", "c"])).toEqual([
      [[2], [1]],
    ]);
    expect(Object.keys(decoded(Ord.record(number), JSON.parse('{"__proto__":1}'))[0])).toEqual([
      "__proto__",
    ]);
  });
});

describe("errors", () => {
  const errorOf = (run) => {
    try {
      run();
    } catch (error) {
      return error;
    }
  };

  test.each([
    [struct({ item: struct({ price: number, id: number }) }), { item: { price: "9", id: 1 } }],
    [struct({ item: struct({ price: number }) }), { item: null }],
    [struct({ tags: array(nullsLast(string)) }), { tags: ["a", null, 3] }],
    [struct({ level: Ord.explicit(["low"]) }), { level: "high" }],
    [struct({ at: instant }), { at: "soon" }],
    [struct({ cost: decimal }), { cost: 1 }],
    [struct({ shape: Ord.tagged("kind", { dot: struct({}) }) }), { shape: { kind: "line" } }],
  ])("a wrong value throws as it does in sort (%#)", (ord, row) => {
    const [ours, sorts] = [
      errorOf(() => keyCodec(ord).encode(row)),
      errorOf(() => Ord.sort([row, row], ord)),
    ];
    expect([ours.name, ours.path, ours.message]).toEqual([
      sorts.name,
      sorts.path,
      sorts.message.replace(/at \[\d\]/, "at "),
    ]);
  });

  test("a wrong value that is in no field has an empty path, as in sort", () => {
    const ours = errorOf(() => keyCodec(number).encode("9"));
    expect([ours.path, errorOf(() => Ord.sort(["9", "9"], number)).path]).toEqual([[], []]);
    expect(ours.message).not.toContain("; at");
  });

  test("range names the field, and counts its values", () => {
    const keys = keyCodec(struct({ team: string }));
    expect(() => keys.range(7)).toThrow("; at .team");
    expect(() => keys.textRange("a", "b")).toThrow(
      "textRange: more values than the order has keys (2, 1)",
    );
  });

  test("a user's function may throw, or encode another value", () => {
    const own = new RangeError("mine");
    const keys = keyCodec(
      struct({
        id: string,
        of: Ord.contramap(string, (parent) => {
          if (parent === 0) throw own;
          return parent ? keys.encodeText(parent) : "";
        }),
      }),
    );
    expect(errorOf(() => keys.encode({ id: "a", of: 0 })).message).toBe("mine");
    const parent = { id: "p", of: null };
    expect(keys.decode(keys.encode({ id: "child", of: parent }))).toEqual([
      "child",
      keys.encodeText(parent),
    ]);
  });

  test.each([
    ["collated", Ord.collated("en")],
    ["a calendar's by", calendar("UTC").by("day")],
    ["lazy", Ord.lazy(() => number)],
    ["deep", Ord.deep],
    ["fromCompare", Ord.fromCompare((a, b) => a - b)],
    ["fromCompare or a third-party order", { compare: (a, b) => a - b }],
  ])("%s throws an error that names the cause", (name, ord) => {
    for (const whole of [ord, struct({ a: array(reverse(ord)) })]) {
      expect(errorOf(() => keyCodec(whole))).toMatchObject({
        name: "TypeError",
        message: expect.stringContaining(`cannot encode ${name}`),
      });
    }
    expect(() => keyCodec(struct({ a: ord }))).toThrow("(at .a)");
  });
});

test.each(["a", "\0", "é", "日", "😀", "\ud800"])(
  "a new codec grows its buffer for a text of %j at any length",
  (character) => {
    for (const ord of [Ord.string, Ord.codePoint, Ord.natural]) {
      for (const length of [60, 84, 85, 86, 100, 127, 128, 255, 256, 1000]) {
        const text = `${character.repeat(length)}z`;
        const keys = keyCodec(ord);
        expect(keys.decode(keys.encode(text))).toEqual([text]);
      }
    }
  },
);

test("a key for 16 random bytes takes about 18", () => {
  const ids = fc.sample(fc.uint8Array({ minLength: 16, maxLength: 16 }), {
    seed: SEED,
    numRuns: 200,
    unbiased: true,
  });
  const total = ids.reduce((sum, id) => sum + keyCodec(Ord.bytes).encode(id).length, 0);
  expect(Math.round(total / ids.length)).toBe(18);
});

test("a key function may itself encode", () => {
  const keys = keyCodec(
    Ord.tuple(
      number,
      Ord.contramap(number, (n) => (n > 0 ? keys.encode([7, 0]).length : 0)),
    ),
  );
  keys.encode([0, 0]);
  expect(keys.decode(keys.encode([1, 1]))).toEqual([1, 17]);
});

test("two keys on one field are decoded as a list, since they need not agree on it", () => {
  const twice = Ord.lexicographic(struct({ a: Ord.explicit([[1, 2]]) }), struct({ a: number }));
  const keys = keyCodec(array(twice));
  expect(keys.decode(keys.encode([{ a: 2 }]))).toEqual([[[1, 2]]]);
});

test("a value that no order would write is reported as corrupt, at its own offset", () => {
  expect(() => keyCodec(Ord.explicit(["a"])).decode(Uint8Array.of(1, 0x81, 5))).toThrow(
    "decode: the key is corrupt, or was encoded for another order; pass an unchanged key from this codec (offset 1)",
  );
});
