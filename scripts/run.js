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
const test = [
  "--dir=tools/checks",
  "exec",
  "vitest",
  "run",
  "--root=../..",
  "--config=vitest.root.js",
];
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

function run(command, args, options = {}) {
  // On Windows npm and pnpm are batch files, which only a shell can start.
  const shell = process.platform === "win32";
  const quoted = shell ? args.map((arg) => `"${arg}"`) : args;
  const { status, error, stdout } = spawnSync(command, quoted, {
    cwd: root,
    stdio: "inherit",
    shell,
    ...options,
  });
  if (error) console.error(`Could not start ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
  return stdout;
}

/** Fetches the pinned pnpm into npm's cache, and returns a search path that has it. */
function pathWithPnpm() {
  const { packageManager } = JSON.parse(readFileSync(`${root}package.json`, "utf8"));
  const args = [
    "exec",
    "--yes",
    `--package=${packageManager}`,
    "--",
    "node",
    "--print",
    "process.env.PATH",
  ];
  return run("npm", args, { stdio: ["inherit", "pipe", "inherit"], encoding: "utf8" }).trim();
}

if (!Object.hasOwn(scripts, name)) {
  console.error(`Unknown script "${name}". Choose one of: ${Object.keys(scripts).join(", ")}`);
  process.exit(2);
}

process.env.PATH = pathWithPnpm();
process.env.TURBO_TELEMETRY_DISABLED = process.env.TURBO_NO_UPDATE_NOTIFIER = "1";
if (name === "test:slow") process.env.X_THOROUGH = "1";

run("pnpm", [
  "install",
  "--frozen-lockfile",
  "--ignore-scripts",
  "--prod=false",
  "--loglevel=error",
  "--config.confirmModulesPurge=false",
]);
const steps = scripts[name];
const passed = name === "watch" || name === "coverage" ? [] : extra;
for (const step of steps) run("pnpm", step === steps.at(-1) ? [...step, ...passed] : step);
