import { seeded } from "@x/internal/testing";
import { sort, struct } from "@x/ord";
import fc from "fast-check";
import { expect, test } from "vitest";
import { calendar, instant } from "../index.js";

const utc = calendar("UTC");

/** Returns the parsed value of a text, or else the type of error. */
function reading(text) {
  try {
    return utc.shift(text, {}).getTime();
  } catch (error) {
    return error.name;
  }
}

test("the fast path agrees with the general parser, which a leading space selects", () => {
  const texts = fc
    .tuple(
      fc.date({ min: new Date("0000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true }),
      fc.constantFrom(10, 19, 20, 21, 23),
      fc.constantFrom("", "Z", "456Z", "+01", "-03:30", "+24:00", "+01:60", "+0100"),
      fc.nat(60),
      fc.constantFrom(..."0239 -:.TZ+x"),
    )
    .map(([date, length, end, at, other]) => {
      const text = date.toISOString().slice(0, length) + end;
      return at < text.length ? text.slice(0, at) + other + text.slice(at + 1) : text;
    });
  fc.assert(
    fc.property(texts, (text) => reading(text) === reading(` ${text}`)),
    seeded(5000),
  );
});

test("an error for invalid text in a list names its row and field", () => {
  const rows = [{ at: "2025-01-01T00:00:00Z" }, { at: "2025-02-30T00:00:00Z" }];
  for (const ord of [instant, utc.by("day")]) {
    expect(() => sort(rows, struct({ at: ord }))).toThrow(
      /the day is out of range.*; at \[1\]\.at\n/,
    );
  }
});
