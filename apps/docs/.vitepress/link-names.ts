// Links a name in code to its API entry, so that the pages need no link that is dead in the repository.
import { readFileSync } from "node:fs";
import type { MarkdownRenderer } from "vitepress";

type Addresses = Readonly<Record<string, string>>;

/** Lower-case names that mean our export on any page. */
const UNMISTAKABLE = ["calendar", "keyset", "sortable", "collated", "lexicographic", "instant"];

/** The packages of a guide that is not named after one, in order of precedence. */
const PACKAGES_OF_GUIDE: Readonly<Record<string, readonly string[]>> = {
  "application-state": ["eq"],
  "getting-started": ["ord", "ord-sql"],
  "common-tasks": ["ord", "eq"],
};

/** Both packages export these, and Common tasks uses those of `@x/eq`. */
const FROM_EQ = ["by", "deep"];

export function linkNames(md: MarkdownRenderer): void {
  const file = new URL("../api/names.json", import.meta.url);
  const byPackage = JSON.parse(readFileSync(file, "utf8")) as Record<string, Addresses>;

  /** A guide means its own package's names. Elsewhere, a plain word such as `set` may mean anything. */
  function addressOf(name: string, page: string): string | undefined {
    const guide = /^guide\/(.*)\.md$/.exec(page)?.[1] ?? "";
    if (guide === "common-tasks" && FROM_EQ.includes(name)) return byPackage.eq![name];
    const own = (PACKAGES_OF_GUIDE[guide] ?? [guide]).find((each) =>
      Object.hasOwn(byPackage[each] ?? {}, name),
    );
    if (own) return byPackage[own]![name];
    const owners = Object.values(byPackage).filter((names) => Object.hasOwn(names, name));
    return owners.length === 1 && (/[A-Z]/.test(name) || UNMISTAKABLE.includes(name))
      ? owners[0]![name]
      : undefined;
  }

  const render = md.renderer.rules.code_inline!;
  md.renderer.rules.code_inline = (tokens, at, options, env: { relativePath?: string }, self) => {
    const code = render(tokens, at, options, env, self).replace("<code", "<code v-pre");
    // A mention may be a call, such as `calendar(timeZone)`.
    const name = tokens[at]!.content.replace(/\(.*\)$/, "");
    const isInLink = tokens.slice(0, at).findLast(({ tag }) => tag === "a")?.nesting === 1;
    const address = isInLink ? undefined : addressOf(name, env.relativePath ?? "");
    return address ? `<a href="${address}">${code}</a>` : code;
  };
}
