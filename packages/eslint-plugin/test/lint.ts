import { fileURLToPath } from "node:url";
import { Linter } from "eslint";
import ts from "typescript";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import plugin from "../src/index.js";

export const typedOptions = {
  parser: tseslint.parser,
  parserOptions: {
    projectService: { allowDefaultProject: ["case.ts"] },
    tsconfigRootDir: fileURLToPath(new URL("..", import.meta.url)),
  },
};

/** The quick tests need no build. */
const sourceOf = (folder) => `${import.meta.dirname}/../../${folder}/index.ts`;

export const PRELUDE = `
import { compare } from "@x/compare-chain";
import * as Eq from "@x/eq";
import * as Ord from "@x/ord";
import { Decimal } from "decimal.js";
declare const numbers: number[], texts: string[], dates: Date[], costs: Decimal[], d: Date, e: Date, text: string;
declare const rows: { price: number | null; name: string; maker: { id: number } }[];
`;

/** Returns one rule's messages for this code. */
export function lint(rule, code) {
  const config = {
    files: ["**/*.ts"],
    languageOptions: typedOptions,
    plugins: { "@x": plugin },
    rules: { [`@x/${rule}`]: "error" },
  };
  return new Linter().verify(PRELUDE + code, config, "case.ts");
}

/** Each case is code, and a part of its one message if it must be reported. */
export function testRule(rule, cases) {
  test.each(cases.map(([code, part]) => [code, part]))("%s", { timeout: 60_000 }, (code, part) => {
    expect(lint(rule, code).map(({ message }) => message)).toEqual(
      part ? [expect.stringContaining(part)] : [],
    );
  });
}

/** Returns TypeScript's diagnostics for these modules. */
export function compile(sources) {
  const files = new Map(
    sources.map((source, i) => [fileURLToPath(new URL(`case${i}.ts`, import.meta.url)), source]),
  );
  const options = {
    strict: true,
    paths: { "@x/internal/*": [sourceOf("internal/src/*")], "@x/*": [sourceOf("*/src")] },
    noEmit: true,
    skipLibCheck: true,
    types: [],
    lib: ["lib.es2023.d.ts"],
    module: ts.ModuleKind.NodeNext,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
}
