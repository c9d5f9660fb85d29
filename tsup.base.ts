import { defineConfig } from "tsup";
import { entriesOf, withEdgeBuilds } from "./scripts/entries.js";

/** The build of every published package, run from that package's folder. */
export default defineConfig({
  entry: withEdgeBuilds(entriesOf(".")),
  // A package's own tsconfig leads to its siblings' source, which would then be bundled into it.
  tsconfig: "../../tsconfig.build.json",
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  // @x/internal is never published, so its types are inlined as its code is.
  dts: {
    entry: entriesOf("."),
    compilerOptions: {
      baseUrl: "../..",
      paths: { "@x/internal/*": ["./packages/internal/src/*/index.ts"] },
    },
  },
  // Inlines constants, which a user's bundler cannot do once they have become `var`.
  minifySyntax: true,
  sourcemap: true,
  clean: true,
});
