import chains from "@x/unplugin";

export default {
  entry: ["src/main.ts", "src/first-call/child.ts"],
  format: "esm",
  target: "node20",
  clean: true,
  // One suite times the tags as they are, and another what the plugin makes of them.
  esbuildPlugins: [chains.esbuild({ exclude: /suites.chains\.ts$/ })],
};
