import { collated, sort } from "@x/ord";
import { check, same, throws } from "./check.js";

const sorted = (texts, ...settings) => sort(texts, collated(...settings)).join(" ");

const IN_ORDER = [
  ["en", "a ä B z"],
  ["de", "ä af z"],
  ["de-u-co-phonebk", "ad ä af"],
  ["sv", "a z ä"],
  ["cs", "cz č h ch"],
  ["tr", "I i"],
  ["und", "a ä B z"],
  ["und-u-kn", "a9 a10"],
  ["eu", "a é z"],
  ["kab", "a é z"],
  ["yue", "一 人 大 阿"],
  ["yue-Hans", "阿 大 人 一"],
  [["tlh", "sv"], "a z ä"],
];

for (const [locale, expected] of IN_ORDER) {
  check(`${locale} sorts as ${expected}`, () => {
    same(sorted(expected.split(" ").reverse(), locale), expected);
  });
}

/** Each of these differs from English, and some runtimes leave it out. */
const MAY_BE_LACKING = { bs: "cz č", az: "ız i", cy: "cz ch", is: "z þ", nn: "z å", sq: "cz ç" };

for (const [locale, expected] of Object.entries(MAY_BE_LACKING)) {
  check(`${locale} sorts as ${expected}, or is said to be lacking`, () => {
    const run = () => sorted(expected.split(" ").reverse(), locale);
    if (Intl.Collator.supportedLocalesOf(locale).length > 0) same(run(), expected);
    else throws(run, /^RangeError: collated: this runtime lacks the locale/);
  });
}

check("a locale that no runtime has is unknown", () => {
  for (const locale of ["xx", "en_US", "", [], undefined]) {
    throws(() => collated(locale), /^RangeError: collated: unknown locale/);
  }
});

check("a long list sorts as the collator has it", () => {
  const letters = [..."chCHčiß-09 "];
  const texts = letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => c + a + b)));
  const options = { numeric: true };
  same(
    sort(texts, collated("cs", options)),
    [...texts].sort(new Intl.Collator("cs", options).compare),
  );
});
