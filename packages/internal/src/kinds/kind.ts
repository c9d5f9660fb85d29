// The kinds of object that deep comparison distinguishes, and how each exposes its contents.

/**
 * How `Eq.deep` and `Ord.deep` compare an object. Objects with different `name`s are never equal.
 */
export type Kind = ByElements | ByFields | ByMembers | ByChildren | ByContent | ByIdentity;

interface ByElements {
  readonly by: "elements";
  readonly name: "Array";
}

export interface ByFields {
  readonly by: "fields";
  readonly name: "Object" | "Error" | "instance";
  /** Returns an object whose own enumerable properties are the value's fields. */
  readonly fieldsOf: (value: object) => FieldValues;
}

export interface ByMembers {
  readonly by: "members";
  readonly name: "Set" | "Map";
  /**
   * False for a Set-like or Map-like object, such as MobX's, which may look keys up differently.
   */
  readonly isNative: boolean;
}

/** One of our classes that is not a Set or a Map. No rule ever sees its own fields. */
export interface ByChildren {
  readonly by: "children";
  readonly name: "own class";
  readonly className: string;
  readonly childrenOf: (value: object) => Children;
}

export interface Children {
  /** The user's values inside it, in order. */
  readonly values: readonly unknown[];
  /** Everything else that must be equal, such as an interval's brackets. A plain list has none. */
  readonly layout?: string;
}

export interface ByContent {
  readonly by: "content";
  readonly name: string;
  /** Returns the primitives that make up the value. */
  readonly contentOf: (value: object) => ArrayLike<unknown>;
}

interface ByIdentity {
  readonly by: "identity";
  readonly name: "opaque";
}

export type FieldValues = Record<string, unknown>;

/** A member of a Set as `[value]`, or of a Map as `[key, value]`. */
export type Member = readonly unknown[];

export function membersOf(collection: object, { name }: ByMembers): Member[] {
  const items = collection as Iterable<unknown>;
  return Array.from(items, (item) => (name === "Map" ? (item as Member) : [item]));
}

/**
 * Returns the properties added to a Set or Map. Those of a look-alike are implementation details.
 */
export function extraFieldsOf(collection: object, { isNative }: ByMembers): FieldValues {
  return isNative ? (collection as FieldValues) : {};
}
