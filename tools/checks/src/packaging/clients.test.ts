// The documented install under each package manager, against a registry that has nothing.
import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, describe, expect, test } from "vitest";
import { checksFolder, root } from "../workspace.js";

const scratch = mkdtempSync(join(tmpdir(), "x-clients-"));
const asked = [];
const server = createServer((request, response) => {
  asked.push(decodeURIComponent(request.url));
  response.writeHead(404).end("{}");
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
const registry = `http://127.0.0.1:${server.address().port}`;
afterAll(() => {
  server.close();
  rmSync(scratch, { recursive: true, force: true });
});

const env = {
  PATH: process.env.PATH,
  HOME: scratch,
  npm_config_registry: registry,
  YARN_NPM_REGISTRY_SERVER: registry,
  YARN_UNSAFE_HTTP_WHITELIST: "127.0.0.1",
  YARN_ENABLE_TELEMETRY: "0",
};

const installed = (path) => [process.execPath, join(checksFolder, "node_modules", path)];
const yarn4 = installed("@yarnpkg/cli-dist/bin/yarn.js");

/** For each, the command that installs and the one that runs Node. */
const CLIENTS = [
  ["npm", ["npm", "install"], [process.execPath]],
  ["pnpm", ["pnpm", "add"], [process.execPath]],
  ["Yarn 1", [...installed("yarn/bin/yarn.js"), "--registry", registry, "add"], [process.execPath]],
  ["Yarn 4", [...yarn4, "add"], [...yarn4, "node"]],
];

const tarballOf = (name) =>
  join(
    root,
    "tarballs",
    readdirSync(join(root, "tarballs")).find((file) => new RegExp(`^x-${name}-\\d`).test(file)),
  );

const PROGRAM = `
  import { integerIntervals } from "@x/interval";
  import { number, sort } from "@x/ord";
  import { keyCodec } from "@x/ord-key";
  console.log(sort([10, 9], number).join(), String(integerIntervals.of(1, 3)), keyCodec(number).encode(1).length);`;

describe.each(CLIENTS)("%s", { timeout: 120_000 }, (_, add, node) => {
  async function outputWith(...names) {
    const cwd = mkdtempSync(join(scratch, "project-"));
    const run = ([command, ...args]) => promisify(execFile)(command, args, { cwd, env });
    writeFileSync(join(cwd, "package.json"), '{ "private": true }');
    writeFileSync(join(cwd, "main.mjs"), PROGRAM);
    asked.length = 0;
    await run([...add, ...names.map(tarballOf)]).catch((error) =>
      expect.fail(error.stdout + error.stderr),
    );
    expect(asked.filter((url) => url.includes("@x"))).toEqual([]);
    const { stdout, stderr } = await run([...node, "main.mjs"]).catch((error) => error);
    if (names.includes("eq")) {
      // It does use this registry, so the silence above means something.
      await run([...add, "absent-package"]).catch(() => {});
      expect(asked).toContain("/absent-package");
    }
    return stdout || stderr;
  }

  test("installs the tarballs without asking for the scope", async () => {
    expect(await outputWith("eq", "ord", "interval", "ord-key")).toBe("9,10 [1,3) 9\n");
  });

  test("does not ask for a tarball that was left out, and the error names it", async () => {
    expect(await outputWith("ord", "interval", "ord-key")).toMatch(
      /(Cannot find package '|tried to access )@x\/eq/,
    );
  });
});
