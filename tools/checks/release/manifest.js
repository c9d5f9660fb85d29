// Reads the manifests of the repository in the working directory, for the release scripts.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** Returns the folders of the published packages. */
export function publishedFolders() {
  return readdirSync("packages")
    .map((name) => join("packages", name))
    .filter((folder) => !readManifest(folder).private);
}
