import { createRequire } from "node:module";
import { entriesOf } from "../../scripts/entries.js";

const packages = createRequire(import.meta.url)("./packages.json");

export default {
  name: "API reference",
  entryPoints: packages
    .flatMap((name) => Object.values(entriesOf(`../../packages/${name}`)))
    .filter((path) => !path.includes("/runtime/")),
  tsconfig: "tsconfig.api.json",
  readme: "none",
  disableSources: true,
  excludeInternal: true,
  excludeExternals: true,
  // An export with no doc comment, or a broken link in one, fails the build.
  validation: { notDocumented: true, invalidLink: true, notExported: false },
  requiredToBeDocumented: [
    "Variable",
    "Function",
    "Class",
    "Interface",
    "TypeAlias",
    "Method",
    "Accessor",
  ],
  packagesRequiringDocumentation: packages.map((name) => `@x/${name}`),
  logLevel: "Warn",
};
