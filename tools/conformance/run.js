// Runs the suite under every host, or under those whose names contain one of the arguments.
import { inChromium } from "./hosts/chromium.js";
import { inJest, inNode, inRuntime, inVitest, inWorkerd, Unavailable } from "./hosts/commands.js";

const MODERN = ["Temporal", "SuppressedError", "Iterator"];

const withTimers = (name, start) => [
  [name, () => start("")],
  [`${name}, fake timers before the import`, () => start("before")],
  [`${name}, fake timers after the import`, () => start("after")],
];

/**
 * Each host's name, how to start it, and the features it must have, so that no check is silently
 * skipped.
 */
const HOSTS = [
  ["Node 20", () => inNode(20)],
  ["Node 22", () => inNode(22), ["Iterator"]],
  ["Node 24", () => inNode(24), ["SuppressedError", "Iterator"]],
  // conda-forge builds Node without Temporal. Deno and Chromium have the one that V8 gives Node.
  ["Node 26", () => inNode(26), ["SuppressedError", "Iterator"]],
  ["Node 26, edge-light", () => inNode(26, "--conditions=edge-light")],
  ["Bun", () => inRuntime("@oven/bun-linux-x64/bin/bun", "--no-install"), MODERN],
  [
    "Deno",
    () => inRuntime("@deno/linux-x64-glibc/deno", "run", "--no-lock", "--cached-only"),
    MODERN,
  ],
  ["workerd, 2024-09-23", () => inWorkerd("2024-09-23")],
  ["workerd, 2026-12-01", () => inWorkerd("2026-12-01")],
  ["Chromium", () => inChromium(), MODERN],
  ["Chromium, script-src 'self'", () => inChromium("script-src 'self'"), MODERN],
  ...withTimers("Jest, node", (timers) => inJest("node", timers)),
  ...withTimers("Jest, jsdom", (timers) => inJest("jsdom", timers)),
  ...withTimers("Vitest", inVitest),
];

const filters = process.argv.slice(2).map((filter) => filter.toLowerCase());
const isChosen = (name) =>
  filters.length === 0 || filters.some((filter) => name.toLowerCase().includes(filter));

const total = { passed: 0, failed: 0, skipped: 0 };

for (const [name, start, needs = []] of HOSTS.filter(([name]) => isChosen(name))) {
  try {
    const { passed, failures, has } = await start();
    for (const global of needs) if (!has.includes(global)) failures.push(`it has no ${global}`);
    console.log([`${name}: ${passed} checks hold`, ...failures].join("\n  FAILED "));
    total.passed += passed;
    total.failed += failures.length;
  } catch (error) {
    const isSkipped = error instanceof Unavailable && !process.env.X_NO_SKIPS;
    console.log(
      `${name}: ${isSkipped ? "SKIPPED" : "FAILED"}, ${error.message}${error.stdout ?? ""}`,
    );
    total[isSkipped ? "skipped" : "failed"]++;
  }
}

console.log(`${total.passed} passed, ${total.failed} failed, ${total.skipped} skipped`);
process.exitCode = total.failed > 0 || total.passed + total.skipped === 0 ? 1 : 0;
