import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { filesUnder, root } from "../workspace.js";

// The API reference is not in the repository. The browser test follows the links of the site.
const generated = join(root, "apps/docs/api");
const pages = [...filesUnder(root), ...filesUnder(join(root, ".changeset"))].filter(
  (path) => path.endsWith(".md") && !path.startsWith(generated),
);
const proseOf = (path) => readFileSync(path, "utf8").replace(/^```[^]*?^```/gm, "");

/** As GitHub names headings. */
const anchorsOf = (path) =>
  [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

function leadsSomewhere(page, link) {
  const [file, anchor] = link.split("#");
  const target = file ? join(dirname(page), file) : page;
  if (!existsSync(target) || target.startsWith(generated)) return false;
  return anchor === undefined || anchorsOf(target).includes(anchor);
}

test("every link works in the repository", () => {
  const links = pages.flatMap((page) =>
    [
      ...proseOf(page)
        .replace(/`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:)([^)\s]+)\)/g),
    ].map(([, link]) => [page, link]),
  );
  expect(links.length).toBeGreaterThan(100);
  const dead = links.filter(([page, link]) => !leadsSomewhere(page, link));
  expect(dead.map(([page, link]) => `${relative(root, page)}: ${link}`)).toEqual([]);
});

test.each(["apps/docs/rules", "apps/docs/rules.md#none", "apps/docs/api/ord.md"])(
  "%s would be dead",
  (link) => {
    expect(leadsSomewhere(join(root, "README.md"), link)).toBe(false);
  },
);
