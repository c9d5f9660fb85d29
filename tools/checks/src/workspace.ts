import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root: string = fileURLToPath(new URL("../../..", import.meta.url));

/** This workspace, from which every package and peer dependency can be imported. */
export const checksFolder: string = join(root, "tools/checks");

export interface Manifest {
  readonly name: string;
  readonly private?: boolean;
}

export function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}

/** The folders in `packages/` that are published. */
export const published: string[] = readdirSync(join(root, "packages")).filter(
  (name) => !manifestOf(join(root, "packages", name)).private,
);

/** Every file under `folder` that is neither hidden, installed nor built. */
export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (/^(\..*|node_modules|dist)$/.test(entry.name)) return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesUnder(path) : [path];
  });
}
