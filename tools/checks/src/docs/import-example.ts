// Imports an example of the manual exactly as it is printed.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { examplesInMarkdown } from "./extract.js";

const checksFolder = join(import.meta.dirname, "../..");
const outputFolder = join(checksFolder, ".generated/imported");

/** Imports `name` from the example of a page that exports it. */
export async function importExample(page: string, name: string): Promise<unknown> {
  const markdown = readFileSync(join(checksFolder, "../../apps/docs", page), "utf8");
  const exportsName = new RegExp(`export \\w+ ${name}\\b`);
  const example = examplesInMarkdown(markdown).find(({ code }) => exportsName.test(code));
  if (!example) throw new Error(`no example in ${page} exports ${name}`);
  const path = join(outputFolder, `${name}.ts`);
  mkdirSync(outputFolder, { recursive: true });
  writeFileSync(path, example.code);
  return ((await import(/* @vite-ignore */ path)) as Record<string, unknown>)[name];
}
