import { gzipSync } from "node:zlib";
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import { buildSync, type BuildOptions } from "esbuild";
import { checksFolder } from "../workspace.js";

function optionsFor(from: string, names: string): BuildOptions & { write: false } {
  return {
    stdin: { contents: `export ${names} from "${from}";`, resolveDir: checksFolder },
    external: ["decimal.js", "date-fns", "@date-fns/tz", "fast-check"],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  };
}

/** What an application ships for these imports: minified, without third-party dependencies. */
export function bundle(from: string, names: string, conditions: string[] = []): string {
  return buildSync({ ...optionsFor(from, names), conditions }).outputFiles[0]!.text;
}

/** The source modules that have code in that bundle, according to its source map. */
export function modulesOf(from: string, names: string): string[] {
  const { outputFiles } = buildSync({
    ...optionsFor(from, names),
    minify: false,
    minifySyntax: true,
    sourcemap: "external",
    sourcesContent: false,
    outdir: "out",
  });
  const modules = new Set<string>();
  const textOf = (extension: string): string =>
    outputFiles.find(({ path }) => path.endsWith(extension))!.text;
  const lines = textOf(".js").split("\n");
  eachMapping(new TraceMap(textOf(".map")), ({ source, generatedLine }) => {
    // The import of an external package remains, even if the module that wrote it is removed.
    if (source && !lines[generatedLine - 1]!.startsWith("import ")) modules.add(source);
  });
  return [...modules];
}

export function gzippedSize(code: string): number {
  return gzipSync(code, { level: 9 }).length;
}
