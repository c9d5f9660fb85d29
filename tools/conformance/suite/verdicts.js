import * as E from "@x/eq";
import * as O from "@x/ord";
import { same } from "./check.js";

/**
 * Returns whether each function of the two packages that uses `deep` treats the two values as
 * equal.
 */
function verdicts(a, b) {
  return [
    E.deep.equals(a, b),
    E.deep.equals(b, a),
    E.uniq([[a], [b]], E.deep).length === 1,
    E.diff({ a }, { a: b }, E.deep).length === 0,
    O.partial(O.deep).partialCompare(a, b) === 0,
  ];
}

export function equal(a, b) {
  same(verdicts(a, b), [true, true, true, true, true]);
}

export function unequal(a, b) {
  same(verdicts(a, b), [false, false, false, false, false]);
}

/** `make` returns equal values for one number, and unequal ones for two. */
export function goesByContent(make) {
  equal(make(1), make(1));
  unequal(make(1), make(2));
}
