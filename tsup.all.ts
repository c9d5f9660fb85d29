import { defineConfig } from "tsup";

const packages = ["eq", "ord", "compare-chain", "interval", "ord-decimal", "ord-date", "laws"];

/** The build of `@x/all`, the package that the root becomes when it is installed from a git URL. */
export default defineConfig({
  entry: Object.fromEntries(packages.map((name) => [name, `packages/${name}/src/index.ts`])),
  // This maps each @x package to its source, since npm installs no workspace here.
  tsconfig: "tsconfig.all.json",
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  // Shared code goes in chunks, so that each class exists once.
  splitting: true,
  dts: true,
  clean: true,
  silent: true,
});
