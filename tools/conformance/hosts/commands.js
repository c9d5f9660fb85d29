// Starts the suite under each runtime and test runner that is a command. Each returns its report.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { fromConda } from "../../../scripts/conda.js";

const folder = fileURLToPath(new URL("..", import.meta.url));
const generated = join(folder, ".generated");
mkdirSync(generated, { recursive: true });

/** The host gets an unusual zone and locale, so that a result which depends on them fails. */
export const HOST = { TZ: "Australia/Lord_Howe", LC_ALL: "sv_SE.UTF-8" };

/** Thrown where this machine cannot run a host. */
export class Unavailable extends Error {}

function installed(path) {
  const file = join(folder, "runtimes/node_modules", path);
  if (existsSync(file)) return file;
  throw new Unavailable(`${path} is not installed; it is for Linux on x64`);
}

function outputOf(command, args, more = {}) {
  const env = { ...process.env, ...HOST, DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1", ...more };
  return execFileSync(command, args, { cwd: folder, env, encoding: "utf8", stdio: "pipe" });
}

export function bundle(entry, options = {}) {
  const build = { entryPoints: [join(folder, entry)], bundle: true, format: "esm", write: false };
  // Without this, the repository's own settings would lead to the source.
  return buildSync({ ...build, tsconfigRaw: {}, ...options }).outputFiles[0].text;
}

export function inRuntime(binary, ...args) {
  return JSON.parse(outputOf(installed(binary), [...args, "hosts/print.js"]));
}

export function inNode(version, ...flags) {
  const commands = fromConda("nodejs", version);
  if (!commands) throw new Unavailable("micromamba, which installs each Node, is not on PATH");
  return JSON.parse(outputOf(join(commands, "node"), [...flags, "hosts/print.js"]));
}

export function inWorkerd(compatibilityDate) {
  const config = join(generated, "workerd.capnp");
  writeFileSync(join(generated, "worker.js"), bundle("hosts/worker.js"));
  writeFileSync(
    config,
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "suite", worker = (
      modules = [(name = "worker", esModule = embed "worker.js")],
      compatibilityDate = "${compatibilityDate}",
    ))]);`,
  );
  return JSON.parse(
    outputOf(installed("@cloudflare/workerd-linux-64/bin/workerd"), ["test", config]),
  );
}

function inRunner(args, fakeTimers) {
  const report = join(generated, "report.json");
  rmSync(report, { force: true });
  outputOf(process.execPath, args, { X_FAKE_TIMERS: fakeTimers, X_REPORT: report });
  return JSON.parse(readFileSync(report, "utf8"));
}

/** In Jest, the global object has jsdom's classes but does not list them. */
function namesInJsdom() {
  const { JSDOM } = createRequire(import.meta.url)(installed("jsdom"));
  return Object.getOwnPropertyNames(new JSDOM().window);
}

export function inJest(environment, fakeTimers) {
  // Only the suite is made CommonJS. Jest loads the packages' own CommonJS builds.
  const suite = bundle("suite/index.js", { format: "cjs", packages: "external" });
  writeFileSync(join(generated, "suite.cjs"), suite);
  const config = {
    roots: ["hosts"],
    testRegex: "in-jest",
    transform: {},
    globals: { unlistedNames: environment === "jsdom" ? namesInJsdom() : [] },
    testEnvironment: installed(`jest-environment-${environment}`),
  };
  return inRunner([installed("jest/bin/jest.js"), "--config", JSON.stringify(config)], fakeTimers);
}

export function inVitest(fakeTimers) {
  const vitest = join(folder, "node_modules/vitest/vitest.mjs");
  return inRunner([vitest, "run", "--dir", "hosts"], fakeTimers);
}
