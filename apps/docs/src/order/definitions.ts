// Copies declarations from the playground's own source, so that the copied code runs what the page runs.

import json from "../table/json.ts?raw";
import notation from "../table/notation.ts?raw";
import parsers from "../table/parsers.ts?raw";
import read from "../table/read.ts?raw";
import samples from "./samples.ts?raw";

const DECLARATION = /^(?:export )?(?:const|function|interface|type) (\w+)/gm;

/** A name that is not a field, outside comments and strings. */
const NAME = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|(?<![.\w])(?<name>\w+)/g;

/** The top-level paragraphs of the files that declare something. Each follows those that it needs at load time. */
const PARAGRAPHS = [notation, parsers, json, read, samples]
  .flatMap((source) => source.split(/\r?\n\r?\n(?=\S)/))
  .map((text) => ({
    text: text.trim().replace(/^export /gm, ""),
    declares: Array.from(text.matchAll(DECLARATION), ([, name]) => name!),
    uses: Array.from(text.matchAll(NAME)).flatMap(({ groups }) => groups!.name ?? []),
  }))
  .filter(({ declares }) => declares.length > 0);

/** Returns the source of these names and of all that they use, and adds what they use to `names`. */
export function definitionsOf(names: Set<string>): string[] {
  // A Set's iterator also visits the names that are added meanwhile.
  for (const name of names) {
    const paragraph = PARAGRAPHS.find(({ declares }) => declares.includes(name));
    for (const used of paragraph?.uses ?? []) names.add(used);
  }
  return PARAGRAPHS.filter(({ declares }) => declares.some((name) => names.has(name))).map(
    ({ text }) => text,
  );
}
