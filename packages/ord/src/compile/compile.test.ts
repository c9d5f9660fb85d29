import { execFileSync } from "node:child_process";
import { isThorough, seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arrangements, composed, expectSame, plainIndices } from "../../test/orders.js";
import * as O from "../index.js";
import { compile } from "./index.js";

const outcomeOf = (run) => {
  try {
    return run();
  } catch (error) {
    return error.name;
  }
};

test.each([2, 16, 17, 33, 128, 129, 300])(
  "a compiled order sorts %i rows as the plain one does",
  (size) => {
    const ways = fc.constantFrom(...Object.values(arrangements));
    const property = fc.property(composed, fc.nat(), ways, ({ ord, values }, seed, arrange) => {
      const rows = Object.freeze(arrange(fc.sample(values, { seed, numRuns: size }), ord, seed));
      expectSame(
        O.sort(rows, compile(ord)),
        plainIndices(rows, ord).map((i) => rows[i]),
      );
    });
    fc.assert(property, { ...seeded(200), endOnFailure: true });
  },
);

test("it compares, hashes and rejects as the plain one does", () => {
  const property = fc.property(composed, composed, fc.nat(), ({ ord, values }, other, seed) => {
    const compiled = compile(ord);
    const samples = [values, other.values].flatMap((from) => fc.sample(from, { seed, numRuns: 5 }));
    for (const a of samples) {
      expect(outcomeOf(() => compiled.hash(a))).toBe(outcomeOf(() => ord.hash(a)));
      for (const b of samples) {
        expect(outcomeOf(() => compiled.compare(a, b))).toBe(outcomeOf(() => ord.compare(a, b)));
      }
    }
  });
  fc.assert(property, { ...seeded(300), endOnFailure: true });
});

test.each(['"]; globalThis.ran = 1; //', "`${(globalThis.ran = 1)}`", "a\n*/'\\", "", "__proto__"])(
  "the field name %j stays a name",
  (name) => {
    const ord = compile(O.struct({ [name]: O.nullsLast(O.number) }));
    const rows = [2, null, 1].map((n) => ({ [name]: n }));
    expect(O.sort(rows, ord).map((row) => row[name])).toEqual([1, 2, null]);
    expect(globalThis.ran).toBeUndefined();
  },
);

test("the original order is unchanged, and the result composes", () => {
  const compiled = compile(O.number);
  expect(compiled.compare).not.toBe(O.number.compare);
  expect(O.sort([1, null, 2], O.nullsLast(O.reverse(compiled)))).toEqual([2, 1, null]);
  expect(compile(new Intl.Collator("en")).equals("a", "a")).toBe(true);
  expect(() => compile((a, b) => a - b)).toThrow("compile: expected an order");
});

test.runIf(isThorough)("where generated code is forbidden, the order is returned unchanged", () => {
  const program = `
    import { number, sort, struct } from "@x/ord";
    import { compile } from "@x/ord/compile";
    const ord = struct({ n: number });
    console.log(compile(ord) === ord, sort([{ n: 2 }, { n: 1 }], compile(ord))[0].n);`;
  const run = (...flags) =>
    execFileSync(process.execPath, [...flags, "--input-type=module", "-e", program], {
      encoding: "utf8",
    });
  expect(run("--disallow-code-generation-from-strings")).toBe("true 1\n");
  expect(run()).toBe("false 1\n");
});

test("a name with dots is found in a flat row, as the plain order finds it", () => {
  const ord = compile(O.sortable({ "a.b": O.nullsLast(O.number) }).parse("a.b"));
  expect(O.sort([{ "a.b": 2 }, { "a.b": 1 }], ord)).toEqual([{ "a.b": 1 }, { "a.b": 2 }]);
});

test.each([40, 700])("%i rows with many ties keep their order in each arrangement", (size) => {
  const rows = Array.from({ length: size }, (_, i) => ({ n: (i * 7919) % (size >> 2) }));
  for (const ord of [O.struct({ n: O.number }), O.contramap(O.number, (row) => row.n)]) {
    for (const arrange of Object.values(arrangements)) {
      for (let seed = 0; seed < 20; seed++) {
        const list = arrange(rows, ord, seed * 37);
        expectSame(
          O.sort(list, compile(ord)),
          list.toSorted((a, b) => a.n - b.n),
        );
      }
    }
  }
});
