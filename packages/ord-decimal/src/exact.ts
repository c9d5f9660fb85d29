// A private Decimal constructor with maximum precision, and a strict parser for numeric text.

import { Decimal } from "decimal.js";

/** A separate constructor, so that no result depends on decimal.js's global settings. */
export const Exact: Decimal.Constructor = /* @__PURE__ */ Decimal.clone({
  defaults: true,
  precision: 1e9,
});

const FINITE = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,15})?$/i;
const SPECIAL = /^([+-]?Infinity|NaN)$/;

/** Parses plain or exponent notation. Unlike decimal.js, it rejects hexadecimal and underscores. */
export function parseDecimal(text: string): Decimal | undefined {
  const trimmed = text.trim().replace(/^\u2212/, "-");
  return FINITE.test(trimmed) || SPECIAL.test(trimmed)
    ? new Exact(trimmed.replace(/^\+/, ""))
    : undefined;
}
