import { expect, test } from "vitest";
import { EQUAL, LESS, parseChain, sourceOf } from "./index.js";

const parse = (text) => parseChain(sourceOf("compare", text.split("@")), true);

test("adjacent links share an operand", () => {
  expect(parse("@ < @ <= 5").links).toEqual([
    { left: { index: 0 }, outcomes: LESS, right: { index: 1 } },
    { left: { index: 1 }, outcomes: LESS | EQUAL, right: { index: -1, literal: 5 } },
  ]);
});

test("not binds tighter than and, and that tighter than or", () => {
  expect(parse("not 1 < 2 and 2 < 3 or 3 < 4")).toMatchObject({
    kind: "or",
    branches: [{ kind: "and", branches: [{ kind: "not" }, { kind: "chain" }] }, { kind: "chain" }],
  });
});
