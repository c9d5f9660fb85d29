// `@x/laws` with fast-check 5, which needs Node 22.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { fromConda } from "../../../../scripts/conda.js";
import { checksFolder } from "../workspace.js";

const commands = fromConda("nodejs", 22);

const PROGRAM = `
import { checkEq, checkOrd } from "@x/laws";
import { number } from "@x/ord";
import * as fc from "fast-check";

checkOrd(number, fc.double());
try {
  checkEq({ equals: (a, b) => Math.abs(a - b) <= 1 }, fc.nat(20));
} catch (error) {
  console.log(fc.__version[0], error.law);
}`;

test.runIf(commands || process.env.X_NO_SKIPS)(
  "a lawful instance passes, and a broken law throws synchronously",
  () => {
    const { outputFiles } = buildSync({
      stdin: { contents: PROGRAM, resolveDir: checksFolder },
      absWorkingDir: checksFolder,
      alias: { "fast-check": "fast-check-5" },
      bundle: true,
      format: "esm",
      write: false,
    });
    const options = { input: outputFiles[0].text, encoding: "utf8" };
    expect(execFileSync(join(commands, "node"), ["--input-type=module"], options)).toBe(
      "5 transitive\n",
    );
  },
);
