// Removes the `#private` marker from the built declarations in ./dist, so that our classes are typed
// by their public members. Mapped types such as Immer's `Draft` and Vue's `UnwrapRef` keep only
// those, and their results would otherwise not be assignable to the class.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

for (const name of readdirSync("dist", { recursive: true })) {
  if (!/\.d\.c?ts$/.test(name)) continue;
  const path = join("dist", name);
  writeFileSync(path, readFileSync(path, "utf8").replace(/^ *#private;\r?\n/gm, ""));
}
