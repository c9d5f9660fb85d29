import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const parsed = new Map();

/** Returns the compiler's diagnostics for a program, and its number of type instantiations. */
function compile(code) {
  const path = resolve(import.meta.dirname, "program.ts");
  const options = {
    strict: true,
    skipLibCheck: true,
    lib: ["lib.es2022.d.ts"],
    types: [],
    module: ts.ModuleKind.NodeNext,
  };
  const host = ts.createCompilerHost(options);
  const { readFile, getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => {
    if (resolve(name) === path || !parsed.has(name)) parsed.set(name, getSourceFile(name, ...rest));
    return parsed.get(name);
  };
  host.readFile = (name) =>
    resolve(name) === path ? `import * as O from "@x/ord";\n${code}` : readFile(name);
  const program = ts.createProgram([path], options, host);
  const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(path));
  const messages = diagnostics.map(({ messageText }) =>
    ts.flattenDiagnosticMessageText(messageText, "\n"),
  );
  const places = diagnostics.map(({ file, start, length }) =>
    file.text.slice(start, start + length),
  );
  return { messages, places, instantiations: program.getInstantiationCount() };
}

test.each(["sort", "sortIndices", "ranks", "isSorted", "min", "max", "minMax"])(
  "%s names a field that may be null, briefly",
  (use) => {
    const { messages, places } = compile(`
    declare const rows: { name: string; price: number | null }[];
    O.${use}(rows, O.struct({ price: O.number }));`);
    expect(places).toEqual(["price"]);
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

const POST = `
  interface Post { id: number; price: number | null; author: { country: string | null }; editor: { id: number } | null }
  declare const posts: Post[];`;

test.each([
  ["O.struct<Post>({ pirce: O.nullsLast(O.number) })", "pirce", "Did you mean to write 'price'?"],
  ["O.struct<Post>({ price: O.number })", "price", "'null' is not assignable to type 'number'"],
  ["O.struct<Post>({ id: O.string })", "id", "'number' is not assignable to type 'string'"],
  ["O.struct<Post>({ editor: O.struct({ id: O.number }) })", "editor", "'null' is not assignable"],
  [
    "O.sort(posts, O.struct({ editor: O.struct({ id: O.number }) }))",
    "editor",
    "'null' is not assignable",
  ],
  [
    "O.sort(posts, O.struct({ author: O.struct({ country: O.string }) }))",
    "country",
    "'null' is not assignable",
  ],
  [
    "O.sort(posts, O.struct({ pirce: O.nullsLast(O.number) }))",
    "pirce",
    "the rows have no such field",
  ],
  ['O.sortBy(posts, "id", "-pirce", "id")', '"-pirce"', '"-price"'],
  ['O.sortBy(posts, "id", "author")', '"author"', "this key needs an order"],
  ['O.sortBy(posts, ["pirce", "asc"])', '"pirce"', "Did you mean"],
  ['O.maxBy(posts, "author")', '"author"', "this key needs an order"],
  ['O.sortable<Post>({ "author.contry": O.deep })', '"author.contry"', "does not exist"],
  [
    'O.sortable<Post>({ price: O.number }, { tiebreak: "id" })',
    "price",
    "'null' is not assignable",
  ],
])("%s is one error, at %s, in the user's own types", (code, field, words) => {
  const { messages, places } = compile(`${POST}\n${code}`);
  expect(places).toEqual([field]);
  expect(messages[0]).toContain(words);
  expect(messages[0]).not.toMatch(
    /~row|Fields<|Accepted<|Simplify<|UndefinedToOptional<|Path<|ValueAt</,
  );
});

test("a row of 20 models with 27 fields and 6 relations each is little work for the compiler", () => {
  const models = Array.from({ length: 20 }, (_, m) => {
    const fields = Array.from(
      { length: 27 },
      (_, i) => `field${m}_${i}: ${["number", "string | null", "Date"][i % 3]};`,
    );
    const relations = [1, 2, 3, 5, 7, 11].map(
      (step) => `to${step}: Model${(m + step) % 20}${step > 2 ? " | null" : ""};`,
    );
    return `interface Model${m} { ${[...fields, ...relations].join(" ")} }`;
  });
  const { messages, instantiations } = compile(`${models.join("\n")}
    const table = O.sortable<Model0>(
      { field0_0: O.number, "to1.field1_1": O.nullsLast(O.string), "to1.to1.to1.field3_0": O.number },
      { tiebreak: "field0_0" },
    );
    table.by("-to1.field1_1", "to1.to1.to1.field3_0");
    declare const rows: Model0[];
    O.sortBy(rows, "-to1.field1_1", ["to3.to1.field4_2", "desc"], (row) => row.field0_0);
    O.maxBy(rows, "to2.field2_0");`);
  expect(messages).toEqual([]);
  expect(instantiations).toBeLessThan(100_000);
});

test.each([
  ['O.sortBy(posts, "id", "|")', ["price", "-price", "author.country"]],
  ['O.sortBy(posts, ["|", "asc"])', ["price"]],
  ['O.minBy(posts, "|")', ["price", "editor.id"]],
])("an editor completes the field names in %s", (call, names) => {
  const path = resolve(import.meta.dirname, "program.ts");
  const code = `import * as O from "@x/ord";\n${POST}\n${call}`;
  const read = (name) =>
    resolve(name) === path ? code.replace('"|"', '""') : ts.sys.readFile(name);
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({
      strict: true,
      lib: ["lib.es2022.d.ts"],
      types: [],
      module: ts.ModuleKind.NodeNext,
    }),
    getScriptFileNames: () => [path],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ""),
    getCurrentDirectory: () => import.meta.dirname,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    readFile: read,
    fileExists: ts.sys.fileExists,
  });
  const { entries } = service.getCompletionsAtPosition(path, code.indexOf('"|"') + 1, {});
  expect(entries.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
});
