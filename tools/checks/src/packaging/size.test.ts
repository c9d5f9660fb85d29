import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { published, root } from "../workspace.js";
import { bundle, gzippedSize } from "./bundle.js";

const combinators = "contramap, lexicographic, reverse, number, string";

test.each([
  ["@x/ord", combinators, 2600],
  ["@x/ord", `${combinators}, sort`, 10900],
  ["@x/eq", "deep", 4900],
  ["@x/ord", "sortBy, minBy, maxBy", 2500],
])("%s: %s within %i bytes", (from, names, budget) => {
  const size = gzippedSize(bundle(from, `{ ${names} }`));
  console.log(`${size} bytes: ${names} from ${from}`);
  expect(size).toBeLessThanOrEqual(budget);
});

test("the five functions on keys and uniq are at most 8 kB, with no sort engine and no deep", () => {
  const code = bundle(
    "@x/eq",
    '{ sortBy, minBy, maxBy } from "@x/ord"; export { by, groupBy, uniq }',
  );
  expect(gzippedSize(code)).toBeLessThanOrEqual(8000);
  expect(code).not.toMatch(/Float64Array|URLSearchParams/);
});

test("combinators pull in no sort engine", () => {
  expect(bundle("@x/ord", "{ sort }")).toContain("Float64Array");
  expect(bundle("@x/ord", `{ ${combinators}, nullsLast, struct, min }`)).not.toContain(
    "Float64Array",
  );
});

test("sort brings nothing that only collated or deep needs", () => {
  const sorting = bundle("@x/ord", `{ ${combinators}, sort }`);
  for (const [name, sign] of [
    ["collated", "fromCharCode"],
    ["deep", "URLSearchParams"],
  ]) {
    expect(bundle("@x/ord", `{ ${name} }`)).toContain(sign);
    expect(bundle("@x/ord", `{ ${name} }`)).not.toContain("Float64Array");
    expect(sorting).not.toContain(sign);
  }
});

test.each([
  ["@x/eq", ["HashMap", "HashSet"]],
  ["@x/ord", ["SortedList", "SortedMap", "SortedSet"]],
  ["@x/interval", ["IntervalSet", "IntervalMap", "IntervalIndex"]],
])("one class of %s pulls in no other", (from, classes) => {
  for (const name of classes) {
    const code = bundle(from, `{ ${name} }`);
    expect(classes.filter((each) => code.includes(`name:"${each}"`))).toEqual([name]);
  }
});

test("deep pulls in neither share, diff nor matching by key", () => {
  for (const [name, sign] of [
    ["share", "isOnCycle"],
    ["diff", "leftIndices"],
  ]) {
    expect(bundle("@x/eq", `{ ${name} }`)).toContain(sign);
    expect(bundle("@x/eq", "{ deep, deepWith, matchBy }")).not.toContain(sign);
  }
});

test("only @x/ord/compile generates code", () => {
  expect(bundle("@x/ord/compile", "*")).toContain("new Function");
  expect(bundle("@x/ord", "*")).not.toContain("new Function");
  expect(bundle("@x/ord/compile", "{ compile }", ["edge-light"])).not.toContain("new Function");
});

test("combinators pull in neither deep", () => {
  for (const from of ["@x/eq", "@x/ord"]) {
    expect(bundle(from, "{ deep }")).toContain("URLSearchParams");
    expect(bundle(from, "{ contramap, array, record, string }")).not.toContain("URLSearchParams");
  }
});

test.each(published.filter((name) => !name.endsWith("plugin")))(
  "the README states the size of @x/%s",
  (name) => {
    const row = readFileSync(join(root, "README.md"), "utf8")
      .split("\n")
      .find((line) => line.startsWith(`| [\`@x/${name}\`]`));
    const kilobytes = gzippedSize(bundle(`@x/${name}`, "*")) / 1000;
    expect(
      Math.abs(Number(/([\d.]+) kB/.exec(row)[1]) - kilobytes),
      `${kilobytes} kB`,
    ).toBeLessThan(0.15);
  },
);
