import { Readable } from "node:stream";
import { seeded } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mergeSorted, mergeSortedAsync, number, sort, tuple } from "../index.js";

async function all(values) {
  const list = [];
  for await (const value of values) list.push(value);
  return list;
}

function logged(log, name, values) {
  return (async function* () {
    try {
      log.push(`${name} asked`);
      for (const value of values) yield await value();
    } finally {
      log.push(`${name} closed`);
    }
  })();
}

test("it is the stable sort of all its sources, of whatever kind", async () => {
  const property = fc.asyncProperty(fc.array(fc.array(fc.nat(5))), async (lists) => {
    const sorted = lists.map((list, source) => sort(list, number).map((n) => [n, source]));
    const sources = sorted.map((list, i) => (i % 2 ? list : Readable.from(list)));
    expect(await all(mergeSortedAsync(sources, tuple(number)))).toEqual(
      sorted.flat().sort((a, b) => a[0] - b[0]),
    );
  });
  await fc.assert(property, seeded());
});

test("all sources are read concurrently, and all are closed on an early exit", async () => {
  const log = [];
  const slowly = (n) => () =>
    new Promise((done) => setTimeout(done, 1)).then(() => (log.push(n), n));
  const sources = [
    logged(log, "a", [slowly(1), slowly(3)]),
    logged(log, "b", [slowly(2), slowly(4)]),
  ];
  for await (const value of mergeSortedAsync(sources, number)) if (value === 1) break;
  expect(log).toEqual(["a asked", "b asked", 1, 2, "a closed", "b closed"]);
});

test("a failure closes the others, and does not wait for one that never settles", async () => {
  const log = [];
  const fails = () => new Promise((_, fail) => setTimeout(fail, 5, new Error("lost")));
  const sources = [
    logged(log, "a", [() => 1]),
    logged(log, "b", [fails]),
    logged(log, "c", [() => new Promise(() => {})]),
  ];
  await expect(all(mergeSortedAsync(sources, number))).rejects.toThrow("lost");
  expect(log).toContain("a closed");
});

test("an unsorted or invalid source throws an error that names it", async () => {
  await expect(all(mergeSortedAsync([[1], Readable.from([3, 2])], number))).rejects.toThrow(
    "mergeSortedAsync: input 1 is not sorted (3, 2)",
  );
  expect(() => mergeSortedAsync([5], number)).toThrow("mergeSortedAsync: expected an array");
});

test("mergeSorted recommends mergeSortedAsync for an async input", () => {
  expect(() => mergeSorted([(async function* () {})()], number)).toThrow("use mergeSortedAsync");
});
