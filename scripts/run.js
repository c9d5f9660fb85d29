// Runs a root script on a machine that has only Node and npm: fetches the pinned pnpm, installs
// the workspace, then runs the script's steps.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const [name, ...extra] = process.argv.slice(2);

const turbo = (...args) => ["exec", "turbo", "run", ...args];
const inWorkspace = (workspace, script) => ["--silent", "--filter", workspace, "run", script];
const build = (filter) => turbo("build", `--filter=${filter}`, "--output-logs=errors-only");
const buildPackages = build("./packages/*");
const inPackage = (folder = "ord") => ["--filter", `@x/${folder}`, "run"];
const test = inWorkspace("@x/checks", "test:workspace");
const conformance = ["install:runtimes", "start"].map((step) =>
  inWorkspace("@x/conformance", step),
);
const withServers = ["exec", "node", "scripts/with-servers.js", "pnpm"];
const inTool = (name) => ["--dir", `tools/${name}`, "--ignore-workspace"];
const installTool = (name) => [
  ...inTool(name),
  "install",
  "--frozen-lockfile",
  "--ignore-pnpmfile",
  "--ignore-scripts",
  "--loglevel=error",
  "--config.confirmModulesPurge=false",
];
const pack = [
  buildPackages,
  ["exec", "node", "--eval", "fs.rmSync('tarballs', { recursive: true, force: true })"],
  [
    "--filter=./packages/*",
    "--filter=!@x/internal",
    "pack",
    "--pack-destination",
    `${root}tarballs`,
  ],
];

/** The pnpm commands of each script. Extra arguments go to the last one. */
const scripts = {
  start: [build("@x/examples"), inWorkspace("@x/examples", "start")],
  bench: [build("@x/bench"), inWorkspace("@x/bench", "start")],
  build: [turbo("build")],
  test: [test],
  "test:slow": [turbo("build", "--output-logs=errors-only"), test, ...conformance],
  "test:runtimes": [buildPackages, ...conformance],
  watch: [buildPackages, [...inPackage(extra[0]), "test", "--watch", ...extra.slice(1)]],
  coverage: [buildPackages, [...inPackage(extra[0]), "test", "--coverage", ...extra.slice(1)]],
  typecheck: [turbo("typecheck", "--output-logs=errors-only")],
  lint: [buildPackages, inWorkspace("@x/checks", "lint")],
  format: [inWorkspace("@x/checks", "format")],
  "check:packages": [...pack, inWorkspace("@x/checks", "check:packages")],
  docs: [buildPackages, inWorkspace("@x/docs", "site:serve")],
  "test:browser": [
    buildPackages,
    inWorkspace("@x/docs", "site:build"),
    inWorkspace("@x/docs", "test:browser"),
  ],
  "test:servers": [
    buildPackages,
    installTool("stacks"),
    [...withServers, "--workspace-concurrency=1", "-r", "run", "test:drivers"],
    [...withServers, ...inTool("stacks"), "run", "test"],
  ],
  mutate: [installTool("mutation"), [...inTool("mutation"), "run", "start"]],
  changeset: [inWorkspace("@x/checks", "changeset")],
  release: [
    inWorkspace("@x/checks", "release:version"),
    buildPackages,
    inWorkspace("@x/checks", "release:snapshot"),
    inWorkspace("@x/checks", "format"),
  ],
  pack,
  // pnpm builds a git dependency by this script. npm also runs it before `npm run pack`.
  prepack: [["--silent", "run", "prepare"]],
};

function run(command, args, env = {}) {
  // On Windows npm and pnpm are batch files, which only a shell can start.
  const shell = process.platform === "win32";
  const { status, error } = spawnSync(command, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd: root,
    stdio: "inherit",
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1", ...env },
    shell,
  });
  if (error) console.error(`Could not start ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

if (!Object.hasOwn(scripts, name)) {
  console.error(`Unknown script "${name}". Choose one of: ${Object.keys(scripts).join(", ")}`);
  process.exit(2);
}

if (process.env.X_PNPM_READY) {
  const steps = scripts[name];
  run("pnpm", [
    "install",
    "--frozen-lockfile",
    "--ignore-scripts",
    "--prod=false",
    "--loglevel=error",
    "--config.confirmModulesPurge=false",
  ]);
  const env = name === "test:slow" ? { X_THOROUGH: "1" } : {};
  const passed = name === "watch" || name === "coverage" ? [] : extra;
  for (const step of steps) run("pnpm", step === steps.at(-1) ? [...step, ...passed] : step, env);
} else {
  const { packageManager } = JSON.parse(readFileSync(`${root}package.json`, "utf8"));
  const again = ["node", "scripts/run.js", name, ...extra];
  run("npm", ["exec", "--yes", `--package=${packageManager}`, "--", ...again], {
    X_PNPM_READY: "1",
  });
}
