import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { checksFolder } from "../workspace.js";

const PROGRAM = `
import { deep, diff, share } from "@x/eq";
function ring(length) {
  const nodes = Array.from({ length }, () => ({ n: 0 }));
  nodes.forEach((node, i) => (node.next = nodes[(i + 1) % length]));
  return nodes[0];
}
const [a, b] = [ring(100_000), ring(100_001)];
console.log(diff(a, b, deep).length, share(a, b, deep) === a);`;

test("diff and share handle long rings of different lengths in a heap of 512 MB", () => {
  const flags = ["--max-old-space-size=512", "--input-type=module"];
  const options = { input: PROGRAM, cwd: checksFolder, encoding: "utf8" };
  expect(execFileSync(process.execPath, flags, options)).toBe("0 true\n");
}, 60_000);
