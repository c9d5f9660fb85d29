import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const programs = fileURLToPath(new URL("../node_modules/.cache/programs", import.meta.url));

/**
 * Installs one version of a package from conda-forge if needed, and returns the folder of its
 * commands. Returns `undefined` on a machine without `micromamba`.
 */
export function fromConda(name, version) {
  const prefix = `${programs}/${name}-${version}`;
  if (existsSync(`${prefix}/conda-meta/history`)) return `${prefix}/bin`;
  const channel = ["--override-channels", "--channel", "conda-forge"];
  const create = ["create", "--yes", "--prefix", prefix, ...channel, `${name}=${version}`];
  const { error, status, stdout, stderr } = spawnSync("micromamba", create);
  if (error?.code === "ENOENT") return undefined;
  if (status !== 0) throw new Error(`Could not install ${name} ${version}:\n${stdout}${stderr}`);
  return `${prefix}/bin`;
}
