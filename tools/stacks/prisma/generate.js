// Generates one client for each database from the same models.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

import { columnModelsOf } from "./column-types.js";

const models = readFileSync("prisma/models.prisma", "utf8");

// Generating needs no engine, but Prisma would download one unless it is told of some executable.
const env = {
  ...process.env,
  CHECKPOINT_DISABLE: "1",
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
};

mkdirSync(".generated", { recursive: true });
for (const provider of ["postgresql", "mysql", "sqlite"]) {
  const schema = `.generated/${provider}.prisma`;
  const head = `generator client {\n  provider = "prisma-client-js"\n  previewFeatures = ["strictUndefinedChecks"]\n  output = "./${provider}"\n}\ndatasource db {\n  provider = "${provider}"\n}\n`;
  writeFileSync(schema, head + models + columnModelsOf(provider));
  execFileSync(
    process.execPath,
    ["node_modules/prisma/build/index.js", "generate", "--schema", schema],
    { env },
  );
}
