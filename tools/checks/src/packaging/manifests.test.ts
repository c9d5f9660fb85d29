import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { manifestOf, published, root } from "../workspace.js";

describe.each(published)("@x/%s", (name) => {
  const folder = join(root, "packages", name);

  test.each([
    ["publint", ["--strict"]],
    ["attw", ["--pack", "."]],
  ])("passes %s", (command, args) => {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, encoding: "utf8" });
    expect(status, stdout + stderr).toBe(0);
  });

  test("is free of side effects", () => {
    expect(manifestOf(folder).sideEffects).toBe(false);
  });
});

test("the lockfile names no registry", () => {
  expect(readFileSync(join(root, "pnpm-lock.yaml"), "utf8")).not.toMatch(/tarball:/);
});
