import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { ESLint, Linter } from "eslint";
import tseslint from "typescript-eslint";
import { describe, expect, it } from "vitest";
import { typedOptions } from "../test/lint.js";
import plugin from "./index.js";

const imports = 'import { compare } from "@x/compare-chain";';

describe("the recommended config", () => {
  const lint = (code, filename, languageOptions = {}) =>
    new Linter()
      .verify(code, [{ files: ["**/*.ts"], languageOptions }, plugin.configs.recommended], filename)
      .map(({ ruleId }) => ruleId);
  const code = imports + "compare`1`; [1] < [2]; [10, 9].sort();";

  it("turns two rules on", () => {
    expect(lint(code, "case.ts", typedOptions)).toEqual([
      "@x/valid-chain",
      "@x/no-object-comparison",
    ]);
  });

  it("leaves to strict what it did not report at first", () => {
    const shortcut = "(d: Date, e: Date) => d === e || d > e;";
    expect(lint(shortcut, "case.ts", typedOptions)).toEqual([]);
    const { recommended, strict } = plugin.configs;
    const configs = [{ files: ["**/*.ts"], languageOptions: typedOptions }, recommended, strict];
    expect(new Linter().verify(shortcut, configs, "case.ts")).toHaveLength(1);
  });

  it("checks chains in JavaScript, and says so if TypeScript has no type information", () => {
    expect(lint(code, "case.js")).toEqual(["@x/valid-chain"]);
    expect(() => lint(code, "case.ts", { parser: tseslint.parser })).toThrow(
      "needs type information",
    );
  });
});

it("the guide's config lints every kind of TypeScript file", { timeout: 60_000 }, async () => {
  mkdirSync(".generated", { recursive: true });
  const cwd = resolve(mkdtempSync(".generated/guide-"));
  const [, config] = /```ts twoslash\n([^]*?)```/.exec(
    readFileSync("../../apps/docs/guide/eslint-plugin.md", "utf8"),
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
