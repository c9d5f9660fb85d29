import { Decimal } from "decimal.js";

/** A constructor of our own, so that no result depends on decimal.js's global settings. */
export const Exact: Decimal.Constructor = /* @__PURE__ */ Decimal.clone({
  defaults: true,
  precision: 1e9,
});

const FINITE = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,15})?$/i;
const SPECIAL = /^([+-]?Infinity|NaN)$/;

/** Reads plain or exponent notation. decimal.js also takes hexadecimal and underscores; we do not. */
export function parseDecimal(text: string): Decimal | undefined {
  const trimmed = text.trim().replace(/^\u2212/, "-");
  return FINITE.test(trimmed) || SPECIAL.test(trimmed)
    ? new Exact(trimmed.replace(/^\+/, ""))
    : undefined;
}
