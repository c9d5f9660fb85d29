import { date, TOP, withInfinity } from "@x/ord";
import { expectTypeOf, test } from "vitest";
import { chain, compare } from "./index.js";

const day = new Date();

test("a chain returns a boolean", () => {
  expectTypeOf(compare`${day} < ${1}`).toEqualTypeOf<boolean>();
  expectTypeOf(chain(withInfinity(date))`${day} < ${TOP}`).toEqualTypeOf<boolean>();
});

test("operands of the wrong type do not compile", () => {
  const dates = chain(date);
  // @ts-expect-error text is not a Date
  expectTypeOf(dates`${day} < ${"2020-01-01"}`);
  // @ts-expect-error TOP needs withInfinity
  expectTypeOf(dates`${day} < ${TOP}`);
});
