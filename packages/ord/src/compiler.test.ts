import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

/** What the compiler says of a program, and how many types it had to make. */
function compile(code) {
  const path = resolve("src/program.ts");
  const options = {
    strict: true,
    skipLibCheck: true,
    lib: ["lib.es2022.d.ts"],
    types: [],
    module: ts.ModuleKind.NodeNext,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) =>
    resolve(name) === path ? `import * as O from "@x/ord";\n${code}` : readFile(name);
  const program = ts.createProgram([path], options, host);
  const messages = program
    .getSemanticDiagnostics(program.getSourceFile(path))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  return { messages, instantiations: program.getInstantiationCount() };
}

test.each(["sort", "sortIndices", "ranks", "isSorted", "min", "max", "minMax"])(
  "%s names a field that may be null, briefly",
  (use) => {
    const { messages } = compile(`
    declare const rows: { name: string; price: number | null }[];
    O.${use}(rows, O.struct({ price: O.number }));`);
    expect(messages).toEqual([expect.stringContaining("property 'price'")]);
    expect(messages[0]).not.toContain("IteratorYieldResult");
    expect(messages[0].split("\n").length).toBeLessThan(9);
  },
);

test("a recursive row of 200 fields is little work for the compiler", () => {
  const names = Array.from({ length: 200 }, (_, i) => `field${i}`);
  const { messages, instantiations } = compile(`
    interface Row { ${names.map((name) => `${name}: number | null;`).join(" ")} parent?: Row }
    const table = O.sortable<Row>({ ${names.map((name) => `${name}: O.nullsLast(O.number),`).join(" ")} });
    table.by("-field7", "field199");`);
  expect(messages).toEqual([]);
  // The compiler gives up at 5,000,000.
  expect(instantiations).toBeLessThan(100_000);
});
