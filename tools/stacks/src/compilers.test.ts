// The built declarations, under the oldest and the newest TypeScript, on rows as libraries infer them.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";

const paths = {
  "@x/ord-sql/prisma": ["../../../packages/ord-sql/dist/prisma.d.ts"],
  "@x/*": ["../../../packages/*/dist/index.d.ts"],
};

test.each(
  ["typescript", "typescript-7"].flatMap((name) => [
    [name, true],
    [name, false],
  ]),
)("%s, with exactOptionalPropertyTypes: %s", (name, exactOptionalPropertyTypes) => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2022",
    module: "nodenext",
    types: [],
    paths,
    exactOptionalPropertyTypes,
  };
  const files = [
    "../src/rows.test-d.ts",
    ...["eq/src", "ord/src", "ord/src/orders/sortable"].map(
      (folder) => `../../../packages/${folder}/types.test-d.ts`,
    ),
  ];
  const all = {
    ...compilerOptions,
    paths: { ...paths, "@x/internal/*": ["../../../packages/internal/src/*/index.ts"] },
  };
  writeFileSync(".generated/tsconfig.json", JSON.stringify({ compilerOptions: all, files }));
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [`node_modules/${name}/bin/tsc`, "-p", ".generated"],
    { encoding: "utf8" },
  );
  expect([stdout + stderr, status]).toEqual(["", 0]);
});
