// The first step of `npm run release`: applies the pending changesets, then copies the packages'
// new version to the root manifest and to the tarball names in the docs.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { publishedFolders, readManifest } from "./manifest.js";

function replaceInFile(path, from, to) {
  const text = readFileSync(path, "utf8");
  if (text.includes(from)) writeFileSync(path, text.replaceAll(from, to));
}

if (!readdirSync(".changeset").some((name) => name.endsWith(".md") && name !== "README.md")) {
  console.error("release: there is no changeset; add one with npm run changeset");
  process.exit(1);
}

const changesets = createRequire(import.meta.url).resolve("@changesets/cli/bin.js");
execFileSync(process.execPath, [changesets, "version"], { stdio: "inherit" });

const previous = readManifest(".").version;
const { version } = readManifest(publishedFolders()[0]);
replaceInFile("package.json", `"version": "${previous}"`, `"version": "${version}"`);

const pages = execFileSync("git", ["ls-files", "*.md", ":!.changeset"], { encoding: "utf8" });
for (const page of pages.trim().split("\n")) {
  replaceInFile(page, `-${previous}.tgz`, `-${version}.tgz`);
}
console.log(`Version ${previous} is now ${version}.`);
