/**
 * A description of an order: the keys that it reads, most significant first. Comparing two values
 * key by key, up to the first difference, is what the order's `compare` does.
 *
 * Combinators build plans. Whatever sorts, compiles or translates an order only reads them.
 */
export type Plan = readonly Key[];

export type Key = Placing & KeyType;

/** Where a key is found, and how its values are laid out. */
export interface Placing {
  /** The way from a value to this key. */
  readonly path: readonly Step[];
  /** 1 for ascending and -1 for descending. */
  readonly direction: number;
  /** Where missing values go, whatever the direction: -1 first, 1 last, and 0 if none may be. */
  readonly missing: number;
  /** Tells the values that count as missing, other than `null` and `undefined`. */
  readonly isBlank?: ((value: unknown) => boolean) | undefined;
  /** The ascending order of the values that are not missing. It throws on any that it refuses. */
  readonly compare: Compare;
}

/** A field, a place in a tuple, or a user's function. `read` throws if the step cannot be taken. */
export type Step = { readonly read: Read } & (
  | { readonly kind: "field"; readonly name: string }
  | { readonly kind: "place"; readonly name: number }
  | { readonly kind: "function"; readonly name?: undefined }
);

export type KeyType =
  | ({
      readonly type: "number" | "bigint" | "boolean" | "date" | "instant" | "calendar";
    } & Numbered)
  /** `toText` gives a value in exponent notation, or `NaN` or an infinity; `fromText` reads that. */
  | ({
      readonly type: "decimal";
      readonly isRounded: boolean;
      readonly toText: (value: unknown) => string;
      readonly fromText: (text: string) => unknown;
    } & Numbered)
  /** The nanoseconds since 1970 are a bigint, or else NaN or an infinity. */
  | ({
      readonly type: "exactInstant";
      readonly toNanoseconds: (value: unknown) => bigint | number;
      readonly fromNanoseconds: (nanoseconds: bigint | number) => unknown;
    } & Numbered)
  /** A rank list. `unlisted` is the rank of any other value, if that is allowed. */
  | ({
      readonly type: "rank";
      readonly ranks: ReadonlyMap<unknown, number>;
      readonly unlisted: number | undefined;
    } & Numbered)
  /** The order of `plan`, with a user's number for each value as a hint. */
  | ({ readonly type: "hinted"; readonly plan: Plan } & Numbered)
  | ({ readonly type: "string" | "natural" | "collated" } & Textual)
  | ({ readonly type: "codePoint" } & Unfolding)
  /** Several keys that share one path, or one place for missing values. */
  | { readonly type: "group"; readonly plan: Plan }
  /** Ordered by the number of a value's variant, then by that variant's plan. */
  | {
      readonly type: "variants";
      /** Throws for a value that belongs to no variant. */
      readonly variantOf: (value: unknown) => number;
      readonly plans: readonly Plan[];
      /** The field that names the variant, if one does. */
      readonly tag: string | undefined;
      /** For each variant, what that field holds. With no field, its only value, if it has one. */
      readonly marks: readonly unknown[];
    }
  /** Arrays, element by element under `plan`. */
  | ({ readonly type: "list"; readonly plan: Plan } & Unfolding)
  /** Dictionaries, as their entries sorted by name. `plan` orders the values. */
  | ({ readonly type: "record"; readonly plan: Plan } & Unfolding)
  | ({ readonly type: "lazy" } & Unfolding)
  /** Values of any type. `plans` are those of its rules; without any, a number is just a number. */
  | ({
      readonly type: "deep";
      readonly plans: readonly Plan[];
      readonly equals: (a: unknown, b: unknown) => boolean;
    } & Unfolding)
  /** Nothing is known but how to compare. */
  | { readonly type: "opaque" };

/** Values that are ordered as numbers, with NaN last. */
export interface Numbered {
  /** A value's number. For a value that the key refuses, it throws or gives `undefined`. */
  readonly toNumber: (value: unknown) => number | undefined;
  /** Present if values that differ may share a number. Tells the numbers for which none do. */
  readonly isExact?: (number: number) => boolean;
  /** Tells the values that stand for NaN without looking blank, such as an invalid Day.js date. */
  readonly isInvalid?: (value: unknown) => boolean;
}

/** Strings. Unless more is said, they are ordered by code unit. */
export interface Textual {
  /** Each string's rank, the same for those that tie. It is lent a fast sort by code unit. */
  readonly rank?: (texts: Texts, sortIndices: (texts: Texts) => number[]) => ArrayLike<number>;
}

type Texts = readonly string[];

/** A key whose own keys depend on the values, as those of a list depend on its length. */
export interface Unfolding {
  /** A plan that orders just these values as the key's `compare` does, if one is known. */
  readonly planFor: (values: readonly unknown[]) => Plan | undefined;
}

export type Read = (value: unknown) => unknown;

export type Compare<A = unknown> = (a: A, b: A) => -1 | 0 | 1;

/**
 * A plan hangs on an order's functions, so that `{ ...ord, compare: other }` leaves it behind.
 *
 * The symbol is registered so that the ESM and CommonJS builds read each other's plans. Its number
 * must go up in any release that changes the types above: an older order is then only compared.
 */
export const PLAN: unique symbol = /* @__PURE__ */ Symbol.for("@x/ord/plan@2");

/** A comparison that gives only -1, 0 or 1, and carries its plan. */
export type Planned<A = unknown> = Compare<A> & { readonly [PLAN]: Plan };

type Described = { [PLAN]?: Plan };

/** The ascending key that is the value itself. */
export function keyOf<A>(compare: Compare<A>, type: KeyType): Key {
  const placing = { path: [], direction: 1, missing: 0, compare: compare as Compare };
  return Object.assign(placing, type);
}

/** Assembles an order from a comparison and the plan that describes it. */
export function describe<A>(
  compare: Compare<A>,
  plan: Plan,
  hash: ((value: A) => number) | undefined,
): { compare: Compare<A>; equals: (a: A, b: A) => boolean; hash?: (value: A) => number } {
  const equals = (a: A, b: A): boolean => compare(a, b) === 0;
  (compare as Described)[PLAN] = (equals as Described)[PLAN] = plan;
  return hash ? { compare, equals, hash } : { compare, equals };
}

/** A key's path as one function. */
export function readerOf({ path }: Key): Read {
  if (path.length < 2) return path[0]?.read ?? itself;
  return (value) => {
    for (const step of path) value = step.read(value);
    return value;
  };
}

export const itself: Read = (value) => value;

/** Whether a key takes this value for a missing one. */
export function isMissing(
  { missing, isBlank }: Pick<Placing, "missing" | "isBlank">,
  value: unknown,
): boolean {
  return missing !== 0 && (value == null || !!isBlank?.(value));
}
