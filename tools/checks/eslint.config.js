import js from "@eslint/js";
import x from "@x/eslint-plugin";
import vue from "eslint-plugin-vue";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig(
  globalIgnores([
    "**/dist",
    "**/.generated",
    "**/.turbo",
    "**/coverage",
    "tools/checks/released",
    "**/.vitepress/cache",
    "**/.vitepress/.temp",
  ]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["**/*.cjs"],
    languageOptions: { sourceType: "commonjs" },
  },
  {
    files: ["**/*.js"],
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
  },
  {
    // These name the globals of many runtimes.
    files: ["tools/conformance/{suite,hosts}/*"],
    rules: { "no-undef": "off", "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["**/src/**/*.ts"],
    ignores: ["**/*.test.ts", "**/*.test-d.ts", "tools/stacks/**"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      curly: ["error", "multi-line"],
      "no-eval": "error",
      "no-new-func": "error",
    },
  },
  {
    files: ["**/*.vue"],
    extends: [vue.configs["flat/essential"]],
    languageOptions: { parserOptions: { parser: tseslint.parser } },
    // vue-tsc finds undefined names, and knows the browser's.
    rules: { "no-undef": "off", "vue/no-v-html": "error" },
  },
  {
    files: ["apps/examples/src/**/*.ts"],
    ignores: ["**/*.test.ts"],
    extends: [x.configs.strict],
  },
);
