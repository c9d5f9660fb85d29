import { createRequire } from "node:module";
import { sort } from "@x/ord";
import ts from "typescript";
import { expect, test } from "vitest";
import { generate } from "../data.js";
import { cases } from "./cases.js";

/** The exports of a package that are an order, or a function that returns one. */
function ordersIn(name) {
  const path = createRequire(import.meta.url)
    .resolve(name)
    .replace(/\.cjs$/, ".d.ts");
  const program = ts.createProgram([path], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const isOrder = (type) => type.getProperty("compare") !== undefined;
  const hasOrder = (type) =>
    isOrder(type) ||
    type.getCallSignatures().some((signature) => {
      const result = signature.getReturnType();
      const by = result.getProperty("by");
      return isOrder(result) || (by && hasOrder(checker.getTypeOfSymbol(by)));
    });
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
    .filter((symbol) => hasOrder(checker.getTypeOfSymbol(checker.getAliasedSymbol(symbol))))
    .map((symbol) => symbol.name);
}

test.each([
  ["@x/ord", "nullsLast"],
  ["@x/ord/compile", "compile"],
  ["@x/ord-decimal", "rounded"],
  ["@x/ord-date", "calendar"],
])("every order and combinator of %s is in the matrix", (name, sample) => {
  const measured = cases.map((line) => line.name.split(":")[0]);
  const orders = ordersIn(name);
  expect(orders).toContain(sample);
  expect(orders.filter((order) => !measured.includes(order))).toEqual([]);
});

test.each(cases)("$name sorts as its hand-written comparator does", ({ make, ord, byHand }) => {
  for (const size of [10, 1000]) {
    const list = generate(size, (random) => make(random));
    const expected = list.toSorted(byHand);
    expect(sort(list, ord).findIndex((value, at) => !Object.is(value, expected[at]))).toBe(-1);
  }
});
