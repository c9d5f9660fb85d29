import { defineConfig } from "tsup";
import { entriesOf } from "./scripts/entries.js";

/** The build of every published package, run from that package's folder. */
export default defineConfig({
  entry: entriesOf("."),
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  // @x/internal is never published, so its types are inlined as its code is.
  dts: {
    compilerOptions: {
      paths: {
        "@x/internal": ["../internal/src/index.ts"],
        "@x/internal/chain": ["../internal/src/chain/index.ts"],
      },
    },
  },
  // Inlines constants, which a user's bundler cannot do once they have become `var`.
  minifySyntax: true,
  clean: true,
});
