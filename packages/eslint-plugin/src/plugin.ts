import type { ESLint, Linter, Rule } from "eslint";
import { noObjectComparison } from "./no-object-comparison.js";
import { validChain } from "./valid-chain.js";

/** The plugin's name, for ESLint. */
export const meta: { name: string; namespace: string } = {
  name: "@x/eslint-plugin",
  namespace: "@x",
};

/** The rules, by name. */
export const rules: Record<"valid-chain" | "no-object-comparison", Rule.RuleModule> = {
  "valid-chain": validChain,
  "no-object-comparison": noObjectComparison,
};

/** Flat configs. `recommended` turns both rules on, and needs typescript-eslint's typed linting. */
export const configs: { recommended: Linter.Config } = {
  recommended: {
    name: "@x/recommended",
    rules: { "@x/valid-chain": "error", "@x/no-object-comparison": "error" },
  },
};

/** The plugin. */
export const plugin: ESLint.Plugin & { configs: typeof configs; rules: typeof rules } = {
  meta,
  rules,
  configs,
};

configs.recommended.plugins = { "@x": plugin };
