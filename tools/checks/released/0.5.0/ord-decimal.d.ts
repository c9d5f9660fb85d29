import { Ord } from "@x/ord";
import { Rule } from "@x/ord";
import { Decimal } from "decimal.js";
declare const decimal: Ord<Decimal>;
declare const strictDecimal: Ord<Decimal>;
declare const decimalRule: Rule;
declare function rounded(places: number, mode?: Decimal.Rounding): Ord<Decimal>;
declare const numeric: Ord<Decimal | number | bigint>;
declare const decimalLike: Ord<Decimal | number | bigint | string>;
declare const numericRule: Rule;
declare function stepBy(
  size: Decimal | number | bigint | string,
): (start: Decimal, k: number) => Decimal;
export { decimal, decimalLike, decimalRule, numeric, numericRule, rounded, stepBy, strictDecimal };
