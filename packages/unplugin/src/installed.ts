/// <reference types="node" />
// Detects an installed package, for the dependency optimiser of Vite.
import { existsSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/**
 * Returns whether a package is installed for `folder`, and is not a workspace link to its source.
 */
export function isInstalled(name: string, folder: string): boolean {
  const path = join(resolve(folder), "node_modules", name);
  if (existsSync(path)) return realpathSync(path).includes("node_modules");
  const parent = dirname(resolve(folder));
  return parent !== resolve(folder) && isInstalled(name, parent);
}
