/**
 * What an order does, as plain data: the keys it reads, most significant first. Comparing two
 * values key by key, up to the first difference, gives the same answer as the order's `compare`.
 */
export type Plan = readonly Key[];

export type Read = (value: unknown) => unknown;

export interface Key {
  /** The functions that lead from a value to this key, in the order they apply. */
  readonly path: readonly Read[];
  /** 1 for ascending and -1 for descending. */
  readonly direction: number;
  /** The ascending order of the key's values. It throws on one that it does not accept. */
  readonly compare: (a: unknown, b: unknown) => -1 | 0 | 1;
  readonly domain: Domain;
}

/** What is known of a key's values beyond how two of them compare. */
export type Domain =
  /** Ordered as numbers, NaN last. With `isExact`, values that share any other number may differ. */
  | {
      readonly kind: "number";
      readonly toNumber: ToNumber;
      readonly isExact?: (number: number) => boolean;
    }
  /** Strings: by code unit, or by a costlier `plan` that is best run once per distinct string. */
  | { readonly kind: "string"; readonly plan?: Plan }
  /** Ordered by case number, then by that case's plan. */
  | { readonly kind: "cases"; readonly caseOf: CaseOf; readonly plans: readonly Plan[] }
  /** Of any type. Values that all have a number order as those do; `planFor` orders any others. */
  | {
      readonly kind: "mixed";
      readonly toNumber: ToNumber;
      readonly planFor: (values: readonly unknown[]) => Plan;
    }
  /** Nothing more is known. */
  | { readonly kind: "opaque" };

/** Gives a value's number, or `undefined` for a value that the key does not accept. */
export type ToNumber = (value: unknown) => number | undefined;

/** Gives the number of a value's case, and throws for a value that belongs to none. */
export type CaseOf = (value: unknown) => number;

/**
 * A plan hangs on the `compare` function, so that `{ ...ord, compare: other }` leaves it behind.
 * The symbol is registered so that the ESM and CommonJS builds read each other's plans; its number
 * must go up whenever the types above change.
 */
export const PLAN: unique symbol = /* @__PURE__ */ Symbol.for("@x/ord/plan@1");

/** The key's path as one function. */
export function readerOf({ path }: Key): Read {
  return path.length ? path.reduce((first, then) => (value) => then(first(value))) : itself;
}

export const itself: Read = (value) => value;
