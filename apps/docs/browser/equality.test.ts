import { expect, test } from "vitest";
import { openWith } from "./browser.js";

const source =
  'export { deep, uniq } from "@x/eq"; export { deep as order, partial } from "@x/ord";';

test("a browser's objects do not show their state by having a field", async () => {
  const page = await openWith(source);
  const takenForOne = await page.evaluate(() => {
    const makers = {
      File: (text) => new File([text], "a.png"),
      Headers: (text) => new Headers({ text }),
      Text: (text) => document.createTextNode(text),
      DOMPoint: (text) => new DOMPoint(text.length),
      OverconstrainedError: (text) => new OverconstrainedError(text, "no"),
    };
    return Object.keys(makers).filter((name) => {
      const [a, b] = ["a", "bb"].map((text) =>
        Object.assign(makers[name](text), { path: "a.png" }),
      );
      return x.uniq([a, b], x.deep).length !== 2 || x.partial(x.order).equals(a, b);
    });
  });
  expect(takenForOne).toEqual([]);
});

test("that holds for every class of the browser", async () => {
  const page = await openWith(source);
  const { count, takenForOne } = await page.evaluate(() => {
    const comparedByContent =
      /^(Object|(Shared)?Array(Buffer)?|Date|Set|Map|RegExp|URL|URLSearchParams|Boolean|Number|BigInt|String|Symbol|Function)$/;
    const classes = Object.getOwnPropertyNames(window).filter((name) => {
      const prototype = /^[A-Z]/.test(name) && window[name]?.prototype;
      return (
        prototype &&
        !comparedByContent.test(name) &&
        !(prototype instanceof Error) &&
        name !== "Error" &&
        // It has no state of its own, and is there for users' classes to extend.
        name !== "Iterator"
      );
    });
    const make = (name) =>
      Object.create(window[name].prototype, { added: { value: 1, enumerable: true } });
    return {
      count: classes.length,
      takenForOne: classes.filter((name) => x.deep.equals(make(name), make(name))),
    };
  });
  expect(count).toBeGreaterThan(500);
  expect(takenForOne).toEqual([]);
});

test("a language that uses the root collation is known in the browser too", async () => {
  const page = await openWith('export { collated, sort } from "@x/ord";');
  for (const language of ["eu", "kab"]) {
    const sorted = await page.evaluate((tag) => x.sort(["z", "é", "a"], x.collated(tag)), language);
    expect(sorted).toEqual(["a", "é", "z"]);
  }
});
