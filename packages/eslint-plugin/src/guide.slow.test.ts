import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { ESLint } from "eslint";
import { expect, it } from "vitest";

it("the guide's config lints every kind of TypeScript file", async () => {
  const generated = resolve(import.meta.dirname, "../.generated");
  mkdirSync(generated, { recursive: true });
  const cwd = mkdtempSync(join(generated, "guide-"));
  const [, config] = /```ts twoslash\n([^]*?)```/.exec(
    readFileSync(resolve(import.meta.dirname, "../../../apps/docs/guide/eslint-plugin.md"), "utf8"),
  );
  writeFileSync(
    join(cwd, "eslint.config.mjs"),
    config.replace("projectService: true", "$&, tsconfigRootDir: import.meta.dirname"),
  );
  writeFileSync(
    join(cwd, "tsconfig.json"),
    '{ "compilerOptions": { "types": [], "jsx": "preserve" } }',
  );
  const files = ["a.ts", "b.tsx", "c.mts", "d.cts"];
  for (const name of files) writeFileSync(join(cwd, name), "[10, 9].sort();");
  const results = await new ESLint({ cwd }).lintFiles(files);
  rmSync(cwd, { recursive: true });
  expect(results.map(({ messages }) => messages.map(({ ruleId }) => ruleId))).toEqual(
    files.map(() => ["@x/no-default-sort"]),
  );
});
