import { execFileSync } from "node:child_process";
import { isThorough, SEED } from "@x/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { collated, sort } from "../../index.js";

test.each(["eu", "eu-ES", "rm", "so"])(
  "%s, which has no collation of its own, has the root one",
  (tag) => {
    expect(sort(["z", "ä", "B"], collated(tag))).toEqual(["ä", "B", "z"]);
  },
);

test.runIf(isThorough)("that holds on a Swedish host, and keeps the tag's settings", () => {
  const program = `import { collated } from "@x/ord"; console.log(collated("eu").compare("ä", "z"));`;
  const options = { env: { ...process.env, LC_ALL: "sv_SE.UTF-8" }, encoding: "utf8" };
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", program], options)).toMatch(
    "-1",
  );
  expect(collated("eu-u-kn").compare("a9", "a10")).toBe(-1);
});

test.each([
  ["cs", {}],
  ["de", { sensitivity: "base" }],
  ["en", { numeric: true, ignorePunctuation: true }],
])(
  "a list on either side of 400 distinct strings sorts as the collator for %s has it",
  (tag, options) => {
    const text = fc.string({ unit: fc.constantFrom(..."chCHčiß-019 ", "ss"), minLength: 3 });
    const distinct = [...new Set(fc.sample(text, { seed: SEED, numRuns: 2000 }))];
    for (const count of [399, 400, 1500]) {
      const texts = distinct.slice(0, count);
      expect(texts).toHaveLength(count);
      expect(sort(texts, collated(tag, options))).toEqual(
        texts.toSorted(new Intl.Collator(tag, options).compare),
      );
    }
  },
);
