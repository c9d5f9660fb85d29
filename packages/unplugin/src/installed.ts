/// <reference types="node" />
import { existsSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** Whether a package is installed for `folder`, and is not a link to a source folder in a workspace. */
export function isInstalled(name: string, folder: string): boolean {
  const path = join(resolve(folder), "node_modules", name);
  if (existsSync(path)) return realpathSync(path).includes("node_modules");
  const parent = dirname(resolve(folder));
  return parent !== resolve(folder) && isInstalled(name, parent);
}
