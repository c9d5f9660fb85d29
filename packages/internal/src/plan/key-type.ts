// The plan of an order: its sort keys and their types. Code that reads a key type uses a `switch`
// with no `default`, so that a new type is a compile error wherever it is not handled.
//
// Plans pass between separately installed packages. See `PLAN` before changing a field or a
// literal.

/**
 * An order described as data: its sort keys, most significant first. The order's `compare` compares
 * two values key by key, up to the first difference.
 *
 * Combinators build plans. Code that sorts, compiles or translates an order only reads them.
 */
export type Plan = readonly Key[];

/** One sort key. The result of following its path from a value is called the key value. */
export interface Key extends KeyOptions {
  readonly type: KeyType;
  /** Compares two non-missing key values in ascending order. Throws on a value that it rejects. */
  readonly compare: Compare;
  /** Follows the whole path. */
  readonly read: Read;
  /** The field's name if the path is one field, which saves a call. A key from 0.3.0 lacks it. */
  readonly field?: string | undefined;
  /** Whether `<` agrees with the key on any two strings, or on any two numbers other than NaN. */
  readonly isString: boolean;
  readonly isNumber: boolean;
}

/** A key's path, direction and null placement. */
export interface KeyOptions {
  /** The path from a value to its key value. */
  readonly path: readonly Step[];
  /** 1 for ascending and -1 for descending. */
  readonly direction: number;
  /**
   * Where missing values go, in either direction: -1 first, 1 last, and 0 if they are not allowed.
   */
  readonly missing: number;
  /** Returns whether a key value other than `null` and `undefined` counts as missing. */
  readonly isBlank: ((keyValue: unknown) => boolean) | undefined;
}

/**
 * A field, a tuple index (`"place"`), or a user's function. `read` throws if the value does not
 * fit.
 */
export type Step = { readonly read: Read } & (
  | { readonly kind: "field"; readonly name: string }
  | { readonly kind: "place"; readonly name: number }
  | { readonly kind: "function"; readonly name?: undefined }
);

export type Read = (value: unknown) => unknown;

export type Compare<A = unknown> = (a: A, b: A) => -1 | 0 | 1;

export type KeyType =
  | ({ readonly name: "number" } & Numeric)
  | ({ readonly name: "boolean" } & Numeric)
  | ({ readonly name: "date" } & Numeric)
  | ({ readonly name: "instant" } & Numeric)
  | ({ readonly name: "calendar" } & Numeric)
  /** The number is the nanoseconds since midnight, which `toText` formats as a time. */
  | ({ readonly name: "timeOfDay"; readonly toText: (nanoseconds: number) => string } & Numeric)
  /**
   * An explicit list of values. `unlisted` is the rank of any other value, if those are allowed.
   */
  | ({
      readonly name: "rank";
      readonly ranks: ReadonlyMap<unknown, number>;
      readonly unlisted: number | undefined;
    } & Numeric)
  | ({ readonly name: "bigint" } & Approximate)
  | ({ readonly name: "bytes" } & Approximate)
  /** `toText` returns exponent notation, `NaN` or an infinity, and `fromText` parses it. */
  | ({
      readonly name: "decimal";
      readonly isRounded: boolean;
      readonly toText: (value: unknown) => string;
      readonly fromText: (text: string) => unknown;
    } & Approximate)
  /** The nanoseconds since 1970 are a bigint, or else NaN or an infinity. */
  | ({
      readonly name: "exactInstant";
      readonly toNanoseconds: (value: unknown) => bigint | number;
      readonly fromNanoseconds: (nanoseconds: bigint | number) => unknown;
    } & Approximate)
  /** The order of `plan`, with a user's approximate numeric sort key for each value. */
  | ({ readonly name: "hinted"; readonly plan: Plan } & Approximate)
  | { readonly name: "string" }
  | ({
      readonly name: "natural";
    } & Ranked)
  /** `settings` describes the resolved locale and options. An order from 0.3.0 lacks it. */
  | ({ readonly name: "collated"; readonly settings?: () => string } & Ranked)
  | ({ readonly name: "codePoint" } & Expandable)
  /** Several keys that share one path or one null placement. */
  | { readonly name: "group"; readonly plan: Plan }
  /** Ordered by the index of a value's variant, then by that variant's plan. */
  | {
      readonly name: "variants";
      /** Returns the index of a value's variant, and throws if it has none. */
      readonly variantOf: (value: unknown) => number;
      readonly plans: readonly Plan[];
      /** The discriminant field, if there is one. */
      readonly tag: string | undefined;
      /**
       * Each variant's discriminant. Without such a field, the variant's only value, if it has one.
       */
      readonly marks: readonly unknown[];
    }
  /** Arrays, element by element under `plan`. */
  | ({ readonly name: "list"; readonly plan: Plan } & Expandable)
  /** Dictionaries, as their entries sorted by name. `plan` orders the values. */
  | ({ readonly name: "record"; readonly plan: Plan } & Expandable)
  | { readonly name: "lazy"; readonly planOf: () => Plan }
  /**
   * Values of any type. `plans` are those of its rules. Without rules, primitives compare as usual.
   */
  | ({
      readonly name: "deep";
      readonly plans: readonly Plan[];
      readonly equals: (a: unknown, b: unknown) => boolean;
    } & Expandable)
  /** Only the comparator is known. It `hidesNulls` if it is an older release's order that places them. */
  | { readonly name: "opaque"; readonly hidesNulls?: boolean };

export type TypeNamed<Name extends KeyType["name"]> = Extract<KeyType, { name: Name }>;

/** Values that are ordered by a number, with NaN last. */
export interface Numeric {
  /** Returns a value's number. Throws or returns `undefined` for a value that the key rejects. */
  readonly toNumber: (value: unknown) => number | undefined;
  /** Detects values that stand for NaN but are not blank, such as an invalid Day.js date. */
  readonly isInvalid?: (value: unknown) => boolean;
}

/** Values whose number is only an approximate sort key: different values may share one. */
export interface Approximate extends Numeric {
  /** Returns whether all values with this number are equal. */
  readonly isExact: (number: number) => boolean;
}

/** Strings that are expensive to compare, and so are ranked once before sorting. */
export interface Ranked {
  /** Returns each string's rank, equal for ties. `sortIndices` is a fast sort by code unit. */
  readonly rank: (texts: Texts, sortIndices: (texts: Texts) => number[]) => ArrayLike<number>;
}

type Texts = readonly string[];

/** A key that expands to other keys depending on the values, as a list does on its length. */
export interface Expandable {
  /** Returns a plan that agrees with the key's `compare` on these values, if one is known. */
  readonly planFor: (values: readonly unknown[]) => Plan | undefined;
}

/** Returns a type's conversion to numbers, if it has one, and whether they determine the order. */
export function numericKeyOf(type: KeyType): (Numeric & { areExact: boolean }) | undefined {
  switch (type.name) {
    case "number":
    case "boolean":
    case "date":
    case "instant":
    case "calendar":
    case "timeOfDay":
    case "rank":
      return { ...type, areExact: true };
    case "bigint":
    case "bytes":
    case "decimal":
    case "exactInstant":
    case "hinted":
      return { ...type, areExact: false };
    case "string":
    case "natural":
    case "collated":
    case "codePoint":
    case "group":
    case "variants":
    case "list":
    case "record":
    case "lazy":
    case "deep":
    case "opaque":
      return undefined;
  }
}

/** The plans that a key type delegates to. */
export interface NestedPlans {
  /**
   * `whole`: each value goes to the plan of its variant. `elements`: its elements or entries do.
   */
  readonly kind: "none" | "whole" | "elements";
  readonly plans: readonly Plan[];
}

/**
 * Returns the plans nested in a type. This forces a `lazy` order, so call it only when there are
 * values.
 */
export function nestedPlansOf(type: KeyType): NestedPlans {
  switch (type.name) {
    case "group":
    case "hinted":
      return { kind: "whole", plans: [type.plan] };
    case "lazy":
      return { kind: "whole", plans: [type.planOf()] };
    case "variants":
      return { kind: "whole", plans: type.plans };
    case "list":
    case "record":
      return { kind: "elements", plans: [type.plan] };
    case "deep":
      return { kind: "elements", plans: type.plans };
    case "number":
    case "boolean":
    case "date":
    case "instant":
    case "calendar":
    case "timeOfDay":
    case "rank":
    case "bigint":
    case "bytes":
    case "decimal":
    case "exactInstant":
    case "string":
    case "natural":
    case "collated":
    case "codePoint":
    case "opaque":
      return { kind: "none", plans: [] };
  }
}

/** Returns the index of a key value's variant, which is 0 for a type without variants. */
export function variantOf(type: KeyType, keyValue: unknown): number {
  return type.name === "variants" ? type.variantOf(keyValue) : 0;
}
