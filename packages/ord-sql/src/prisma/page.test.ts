import { seeded } from "@x/internal/testing";
import { date, explicit, nullsLast, number, sort, sortable, struct } from "@x/ord";
import fc from "fast-check";
import { expect, test } from "vitest";
import { modelOf } from "../../test/prisma-model.js";
import { walk } from "../../test/walk.js";
import { keyset } from "../index.js";
import { page } from "./index.js";

const SCHEMA = `
datasource db {
  provider = "postgresql"
}
model Post {
  id    Int      @id
  title String   @default("} // not a comment")
  /* score Int
  } */
  score Int? // Not required }
  level Level
  at    DateTime @db.Timestamptz
}
model Café {
  score Int
}`;

const idsOf = (rows) => rows.map(({ id }) => id);
const pagesOf = (ord) => keyset(ord, { dialect: "postgres", unique: "id" });
const byScore = struct({ score: nullsLast(number), id: number });
const posts = [3, null, 1, 1, null].map((score, id) => ({ id, score, level: "abc"[id % 3] }));
const walked = (model, query, pages, size = 1, isBackwards = false) =>
  walk((args) => page(model, query, pages, args), size, isBackwards).then(idsOf);

test.each([
  [{}, [2, 3, 0, 1, 4]],
  [{ OR: [] }, []],
  [{ OR: [{ id: 0 }, { score: 1 }] }, [2, 3, 0]],
  [{ score: 1, AND: { id: 3 } }, [3]],
  [{ AND: [{ NOT: { id: 3 } }, { level: "a" }] }, [0]],
])("the pages of %j are its rows, and its conditions stay at the top level", async (where, ids) => {
  const model = modelOf(SCHEMA, posts);
  for (const isBackwards of [false, true]) {
    expect(await walked(model, { where }, pagesOf(byScore), 1, isBackwards)).toEqual(ids);
  }
  for (const call of model.calls) {
    expect({ ...call.where, AND: undefined }).toEqual({ ...where, AND: undefined });
  }
});

test("no filter of ours has an empty OR", async () => {
  const model = modelOf(SCHEMA, posts);
  const pages = keyset(struct({ level: explicit(["a", "b", "c"]), id: number }), {
    dialect: "postgres",
    unique: "id",
    columns: { level: { collation: "column" } },
  });
  expect(await walked(model, {}, pages)).toEqual([0, 3, 1, 4, 2]);
  expect(JSON.stringify(model.calls)).not.toContain('"OR":[]');
});

test("pages follow the stored microseconds", async () => {
  const rows = fc
    .array(
      fc.record({
        at: fc.constantFrom(0, 1, 500, 999, 1000, 1001, 2500),
        score: fc.option(fc.nat(1)),
      }),
      { maxLength: 30, size: "max" },
    )
    .map((some) => some.map((row, id) => ({ ...row, id })));
  const requests = fc.constantFrom("at", "-at", "-at,score", "score,at,-id");
  const orderOf = (at, request) =>
    sortable({ id: number, score: nullsLast(number), at }, { tiebreak: "id" }).parse(request);
  const property = fc.asyncProperty(
    rows,
    requests,
    fc.constantFrom(1, 3),
    fc.boolean(),
    async (stored, request, size, isBackwards) => {
      const pages = pagesOf(orderOf(date, request));
      expect(await walked(modelOf(SCHEMA, stored), {}, pages, size, isBackwards)).toEqual(
        idsOf(sort(stored, orderOf(number, request))),
      );
    },
  );
  await fc.assert(property, seeded(200));
});

test("a page deep in one bulk insert does not fetch the rows before it", async () => {
  const model = modelOf(
    SCHEMA,
    Array.from({ length: 2000 }, (_, id) => ({ id, at: 1234 })),
  );
  const pages = pagesOf(struct({ at: date, id: number }));
  const after = pages.cursorFor({ at: new Date(1), id: 1500 });
  expect(idsOf((await page(model, {}, pages, { first: 2, after })).nodes)).toEqual([1501, 1502]);
  expect(model.calls.reduce((sum, { count }) => sum + count, 0)).toBeLessThan(30);
});

test("take stays within Prisma's range", async () => {
  const model = modelOf(SCHEMA, posts);
  await page(model, {}, pagesOf(byScore), { first: 2 ** 32 - 1 });
  expect(model.calls.map(({ take }) => take)).toEqual([2 ** 31 - 1, 2 ** 31 - 1]);
});

test.each([
  [undefined, {}, "cannot find the schema"],
  ["model Post {\n  id Int\n}", {}, 'Post has no such field ("score")'],
  [SCHEMA, { where: null }, "expected a filter (null)"],
  [SCHEMA, { skip: 1 }, 'pagination controls ("skip")'],
])("an unusable model or query throws (%#)", async (schema, query, message) => {
  await expect(walked(modelOf(schema, posts), query, pagesOf(byScore))).rejects.toThrow(message);
});
