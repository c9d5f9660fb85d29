// The last step of `npm run release`: records the built declarations, and the root's scripts and
// subpaths, in tools/checks/released. The compatibility tests check later builds against them.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { declarationsOf } from "./declarations.js";
import { publishedFolders, readManifest } from "./manifest.js";

const { version, scripts, exports } = readManifest(".");
const folder = join("tools/checks/released", version);
mkdirSync(folder);

for (const { specifier, text } of publishedFolders().flatMap(declarationsOf)) {
  const name = specifier.replace("@x/", "").replace("/", ".");
  writeFileSync(join(folder, `${name}.d.ts`), text);
}
const root = { scripts: Object.keys(scripts), exports: Object.keys(exports) };
writeFileSync(join(folder, "root.json"), JSON.stringify(root, undefined, 2));
console.log(`Wrote ${folder}. Run .ci/run, then commit and tag.`);
