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
    ...["eq/src", "eq/src/lists", "ord/src", "ord/src/by-key", "ord/src/orders/sortable"].map(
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

test.each(["node16", "nodenext"])(
  "TypeScript 5.7 checks every package's declarations, under %s",
  (module) => {
    const names = [
      "eq",
      "ord",
      "compare-chain",
      "interval",
      "ord-date",
      "ord-decimal",
      "ord-key",
      "ord-sql",
    ];
    const files = Object.entries({ mts: "js", cts: "cjs" }).map(([extension, built]) => {
      const imports = names.map(
        (name, i) => `export * as p${i} from "../../../packages/${name}/dist/index.${built}";`,
      );
      const use = `import { sortBy } from "../../../packages/ord/dist/index.${built}";\nsortBy([{ a: 1 }], "-a", (row) => row.a);`;
      writeFileSync(`.generated/oldest.${extension}`, [...imports, use].join("\n"));
      return `oldest.${extension}`;
    });
    const compilerOptions = { strict: true, noEmit: true, target: "es2022", module, types: [] };
    writeFileSync(".generated/tsconfig.oldest.json", JSON.stringify({ compilerOptions, files }));
    const { status, stdout } = spawnSync(
      process.execPath,
      ["node_modules/typescript-oldest/bin/tsc", "-p", ".generated/tsconfig.oldest.json"],
      { encoding: "utf8" },
    );
    expect([stdout, status]).toEqual(["", 0]);
  },
);
