import { Readable } from "node:stream";
import { describe, expect, test } from "vitest";
import { mergeSorted, mergeSortedAsync, number } from "../index.js";

const never = () => new Promise(() => undefined);
const fail = (message) => () => {
  throw new Error(message);
};

/** An infinite source, which records that it was closed. */
function source(protocol, { next = () => ({ value: 1 }), onReturn = () => ({}) } = {}) {
  const iterator = {
    isClosed: false,
    [protocol]: () => iterator,
    next,
    return: () => ((iterator.isClosed = true), onReturn()),
  };
  return iterator;
}

const closed = (sources) => sources.map(({ isClosed }) => isClosed);

describe.each([
  [mergeSorted, Symbol.iterator],
  [mergeSortedAsync, Symbol.asyncIterator],
])("%o closes every source", (merge, protocol) => {
  test.each([0, 1])("when it is left after %i values", async (count) => {
    for (const method of ["return", "throw"]) {
      const sources = [source(protocol), source(protocol)];
      const merged = merge(sources, number);
      if (count > 0) await merged.next();
      await Promise.allSettled([(async () => merged[method](new Error("left")))()]);
      expect(closed(sources)).toEqual([true, true]);
      expect(await merged.next()).toEqual({ value: undefined, done: true });
    }
  });

  test("when closing one throws, and throws the first error", async () => {
    const sources = ["first", "second"].map((name) => source(protocol, { onReturn: fail(name) }));
    sources.push(source(protocol));
    const merged = merge(sources, number);
    await merged.next();
    await expect(async () => merged.return()).rejects.toThrow("first");
    expect(closed(sources)).toEqual([true, true, true]);
  });

  test.each([
    ["read", () => source(protocol, { next: fail("broken") })],
    ["opened", () => ({ [protocol]: fail("broken") })],
  ])("when one cannot be %s, and throws that error", async (_, broken) => {
    const sources = [source(protocol, { onReturn: fail("later") }), source(protocol)];
    const merged = merge([sources[0], broken(), sources[1]], number);
    await expect(async () => merged.next()).rejects.toThrow("broken");
    expect(closed(sources)).toEqual([true, true]);
  });
});

test("leaving while a read is pending closes every source, and ends that read", async () => {
  const sources = [{ next: never, onReturn: never }, {}].map((each) =>
    source(Symbol.asyncIterator, each),
  );
  const merged = mergeSortedAsync(sources, number);
  const pending = merged.next();
  await new Promise(setImmediate);
  await merged.return();
  expect([closed(sources), (await pending).done]).toEqual([[true, true], true]);
});

test("a source that never finishes closing does not delay the others", async () => {
  const sources = [{ onReturn: never }, {}].map((each) => source(Symbol.asyncIterator, each));
  const merged = mergeSortedAsync(sources, number);
  await merged.next();
  void merged.return();
  await new Promise(setImmediate);
  expect(closed(sources)).toEqual([true, true]);
});

test.each([false, true])(
  "Node streams are destroyed (a read is pending: %s)",
  async (isPending) => {
    const streams = [Readable.from([1, 2]), new Readable({ objectMode: true, read() {} })];
    const merged = mergeSortedAsync(streams, number);
    if (isPending) void merged.next();
    await new Promise(setImmediate);
    await merged.return();
    expect(streams.map(({ destroyed }) => destroyed)).toEqual([true, true]);
  },
);
