import { Linter, ESLint, Rule } from "eslint";
declare const meta: {
  name: string;
  namespace: string;
};
declare const rules: Record<"valid-chain" | "no-object-comparison", Rule.RuleModule>;
declare const configs: {
  recommended: Linter.Config;
};
declare const plugin: ESLint.Plugin & {
  configs: typeof configs;
  rules: typeof rules;
};
export { configs, plugin as default, meta, rules };
