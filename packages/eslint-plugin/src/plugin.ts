// The ESLint plugin object, with its rules and flat configs.

import type { ESLint, Linter, Rule } from "eslint";
import { noDefaultSort } from "./rules/no-default-sort.js";
import { noIdentityLookup } from "./rules/no-identity-lookup.js";
import { noObjectComparison } from "./rules/no-object-comparison.js";
import { noReorderedField } from "./rules/no-reordered-field.js";
import { noUnknownField } from "./rules/no-unknown-field.js";
import { noUnlikeOperands } from "./rules/no-unlike-operands.js";
import { validChain } from "./rules/valid-chain.js";
import { validComparator } from "./rules/valid-comparator.js";
import { validKey } from "./rules/valid-key.js";

/** The plugin's name, for ESLint. */
export const meta: { name: string; namespace: string } = {
  name: "@x/eslint-plugin",
  namespace: "@x",
};

/** The rules, by name. */
export const rules: Record<
  | "valid-chain"
  | "no-object-comparison"
  | "no-default-sort"
  | "valid-comparator"
  | "no-identity-lookup"
  | "no-unlike-operands"
  | "no-unknown-field"
  | "no-reordered-field"
  | "valid-key",
  Rule.RuleModule
> = {
  "valid-chain": validChain,
  "no-object-comparison": noObjectComparison,
  "no-default-sort": noDefaultSort,
  "valid-comparator": validComparator,
  "no-identity-lookup": noIdentityLookup,
  "no-unlike-operands": noUnlikeOperands,
  "no-unknown-field": noUnknownField,
  "no-reordered-field": noReorderedField,
  "valid-key": validKey,
};

/** Flat configs, which need typescript-eslint's typed linting. `recommended` has the first two rules, and `strict` has all. */
export const configs: { recommended: Linter.Config; strict: Linter.Config } = {
  recommended: {
    name: "@x/recommended",
    // A release adds no reports to this config.
    rules: {
      "@x/valid-chain": "error",
      "@x/no-object-comparison": ["error", { trustShortcuts: true }],
    },
  },
  strict: {
    name: "@x/strict",
    rules: {
      ...Object.fromEntries(Object.keys(rules).map((name) => [`@x/${name}`, "error"])),
      "@x/no-object-comparison": ["error", { trustShortcuts: false }],
    },
  },
};

/** The plugin. */
export const plugin: ESLint.Plugin & { configs: typeof configs; rules: typeof rules } = {
  meta,
  rules,
  configs,
};

configs.recommended.plugins = configs.strict.plugins = { "@x": plugin };
