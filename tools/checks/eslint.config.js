import js from "@eslint/js";
import x from "@x/eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig(
  globalIgnores(["**/dist", "**/.generated", "**/.turbo"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["**/*.js"],
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
  },
  {
    files: ["**/src/**/*.ts"],
    ignores: ["**/*.test.ts", "**/*.test-d.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-eval": "error",
      "no-new-func": "error",
    },
  },
  {
    files: ["apps/examples/src/**/*.ts"],
    ignores: ["**/*.test.ts"],
    extends: [x.configs.recommended],
  },
);
