import { existsSync, readFileSync } from "node:fs";

/**
 * The source of each entry that a package exports: `src/index.ts` under the name `index`, and
 * `src/compile/index.ts` for the subpath `./compile`.
 *
 * @param {string} folder
 * @returns {Record<string, string>}
 */
export function entriesOf(folder) {
  const { exports } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const subpaths = Object.keys(exports).filter((subpath) => subpath !== "./package.json");
  return Object.fromEntries(
    subpaths.map((subpath) => [
      subpath.slice(2) || "index",
      `${folder}/src${subpath.slice(1)}/index.ts`,
    ]),
  );
}

/**
 * The same entries, and `compile.edge` from `src/compile/edge.ts` for each that has such a file.
 *
 * @param {Record<string, string>} entries
 * @returns {Record<string, string>}
 */
export function withEdgeBuilds(entries) {
  const edges = Object.entries(entries)
    .map(([name, source]) => [`${name}.edge`, source.replace(/index\.ts$/, "edge.ts")])
    .filter(([, source]) => existsSync(source));
  return { ...entries, ...Object.fromEntries(edges) };
}
