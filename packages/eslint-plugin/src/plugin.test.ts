import { Linter } from "eslint";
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

  it("leaves newer reports to strict", () => {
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
