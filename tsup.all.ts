import { defineConfig } from "tsup";
import { entriesOf, withEdgeBuilds } from "./scripts/entries.js";

/** The root exports `./ord/compile` for the subpath `./compile` of `@x/ord`. */
const entry = Object.fromEntries(
  Object.keys(entriesOf(".")).map((name) => {
    const [folder, subpath = "index"] = name.split("/");
    return [name, entriesOf(`packages/${folder}`)[subpath]];
  }),
);

/** The build of `@x/all`, the package that the root becomes when it is installed from a git URL. */
export default defineConfig({
  entry: withEdgeBuilds(entry),
  // This maps each @x package to its source, since npm installs no workspace here.
  tsconfig: "tsconfig.all.json",
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  // Shared code goes in chunks, so that each class exists once.
  splitting: true,
  dts: { entry },
  sourcemap: true,
  clean: true,
  silent: true,
});
