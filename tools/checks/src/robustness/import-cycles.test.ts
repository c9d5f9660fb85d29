import { readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { filesUnder, root } from "../workspace.js";

/** Returns the files that are on an import cycle, or between two. Type imports count. */
function circling(importsOf) {
  const left = new Map(importsOf);
  for (let before; before !== left.size;) {
    before = left.size;
    const imported = new Set([...left.values()].flat());
    for (const [file, imports] of left) {
      if (!imported.has(file) || !imports.some((other) => left.has(other))) left.delete(file);
    }
  }
  return [...left.keys()];
}

test("imports within a package point one way", () => {
  const sources = filesUnder(join(root, "packages")).filter((path) => path.endsWith(".ts"));
  const importsOf = sources.map((path) => [
    relative(root, path),
    ts
      .preProcessFile(readFileSync(path, "utf8"))
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => relative(root, join(dirname(path), fileName.replace(/\.js$/, ".ts")))),
  ]);
  expect(circling(importsOf)).toEqual([]);
  expect(circling(Object.entries({ a: ["b"], b: ["c"], c: ["b", "d"], d: [] }))).toEqual([
    "b",
    "c",
  ]);
});

/** Each package's folders, from the lowest layer to the highest. */
const LAYERS = {
  eq: ["hashing", "instances", "deep", "traversal", "changes", "collections", "lists"],
  "ord-date": ["time", "text", "orders", "durations", "intervals", "calendar"],
  "eslint-plugin": ["analysis", "rules"],
};

test.each(Object.entries(LAYERS))("no folder of %s imports a higher one", (name, layers) => {
  const source = join(root, "packages", name, "src");
  const layerOf = (path) => layers.indexOf(relative(source, dirname(path)));
  const files = filesUnder(source);
  expect(files.filter((path) => layerOf(path) < 0).length).toBeLessThanOrEqual(5);
  const upwards = files
    .filter((path) => layerOf(path) >= 0 && !/\.test(-d)?\.ts$/.test(path))
    .flatMap((path) =>
      ts
        .preProcessFile(readFileSync(path, "utf8"))
        .importedFiles.filter(
          ({ fileName }) => layerOf(join(dirname(path), fileName)) > layerOf(path),
        )
        .map(({ fileName }) => `${relative(source, path)}: ${fileName}`),
    );
  expect(upwards).toEqual([]);
});
