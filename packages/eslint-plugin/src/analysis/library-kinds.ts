// Recognises the date, duration and number types of other libraries.

import type ts from "typescript";

export type LibraryKind = "libraryDate" | "libraryDuration" | "libraryNumber";

/** Types are matched by their methods, so that a wrapper or a fork is recognised too. */
const METHODS: readonly (readonly [LibraryKind, ...string[]])[] = [
  // Day.js and moment
  ["libraryDate", "isSame", "isBefore", "toDate"],
  ["libraryDuration", "asMilliseconds", "humanize"],
  // Luxon
  ["libraryDate", "toJSDate", "toMillis"],
  ["libraryDuration", "shiftTo", "toMillis"],
  // big.js, bignumber.js
  ["libraryNumber", "cmp", "times", "prec"],
  ["libraryNumber", "comparedTo", "isEqualTo"],
];

export function libraryKindOf(type: ts.Type): LibraryKind | undefined {
  return METHODS.find(([, ...methods]) => methods.every((name) => type.getProperty(name)))?.[0];
}
