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

function generate(command, name, text) {
  const schema = `.generated/${name}.prisma`;
  writeFileSync(schema, text);
  execFileSync(
    process.execPath,
    [`node_modules/${command}/build/index.js`, "generate", "--schema", schema],
    { env },
  );
}

const block = (name, ...lines) => `${name} {\n${lines.join("\n")}\n}\n`;

mkdirSync(".generated", { recursive: true });
for (const provider of ["postgresql", "mysql", "sqlite"]) {
  const head =
    block(
      "generator client",
      'provider = "prisma-client-js"',
      'previewFeatures = ["strictUndefinedChecks"]',
      `output = "./${provider}"`,
    ) + block("datasource db", `provider = "${provider}"`);
  generate("prisma", provider, head + models + columnModelsOf(provider));
}

// These use the newer generator, and allow `undefined` in a filter.
const userQueries = readFileSync("prisma/user-queries.prisma", "utf8");
for (const [command, provider, type] of [
  ["prisma", "postgresql", "Timestamptz(6)"],
  ["prisma", "mysql", "DateTime(6)"],
  ["prisma-oldest", "postgresql", "Timestamptz(6)"],
]) {
  const name = `${command}-${provider}`;
  const [engine, url] =
    command === "prisma" ? [] : ['engineType = "client"', 'url = env("UNUSED")'];
  const head =
    block("generator client", 'provider = "prisma-client"', `output = "./${name}"`, engine) +
    block("datasource db", `provider = "${provider}"`, url);
  generate(command, name, head + userQueries.replace("MICROSECONDS", type));
}
