import { Linter } from "eslint";
import { ESLint } from "eslint";
import { Rule } from "eslint";
declare const meta: {
  name: string;
  namespace: string;
};
declare const rules: Record<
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
>;
declare const configs: {
  recommended: Linter.Config;
  strict: Linter.Config;
};
declare const plugin: ESLint.Plugin & {
  configs: typeof configs;
  rules: typeof rules;
};
export { configs, plugin as default, meta, rules };
