import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { checksFolder } from "../workspace.js";

/** What an application ships for these imports: minified, without third-party dependencies. */
export function bundle(from: string, names: string, conditions: string[] = []): string {
  const { outputFiles } = buildSync({
    stdin: { contents: `export ${names} from "${from}";`, resolveDir: checksFolder },
    external: ["decimal.js", "date-fns", "@date-fns/tz", "fast-check"],
    conditions,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0]!.text;
}

export function gzippedSize(code: string): number {
  return gzipSync(code, { level: 9 }).length;
}
