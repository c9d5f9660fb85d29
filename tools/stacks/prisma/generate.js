// Generates one client for each database from the same models.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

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
  const head = `generator client {\n  provider = "prisma-client-js"\n  output = "./${provider}"\n}\ndatasource db {\n  provider = "${provider}"\n}\n`;
  writeFileSync(schema, head + models);
  execFileSync(
    process.execPath,
    ["node_modules/prisma/build/index.js", "generate", "--schema", schema],
    { env },
  );
}
