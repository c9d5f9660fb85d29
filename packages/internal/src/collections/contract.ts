// The contract that every exported class has with other libraries: assertions, cloning functions,
// reactive stores, `console.log` and our own `deep`. The classes keep their state in private
// fields, which those libraries cannot see, so this exposes the contents in ways that they can.

import { KIND, OWN_KIND } from "../kinds/kind-of.js";
import type { ByChildren, Children } from "../kinds/kind.js";
import { withClassName, type Printable } from "./inspect.js";

export interface ContractOptions<T> {
  /** The name of the class, which bundlers may otherwise change. */
  readonly name: string;
  /** The own enumerable properties that hold the contents. */
  readonly fields: readonly [string, ...string[]];
  /**
   * Returns the value of the first field, unless it is an ordinary property. It must return the same
   * object until the contents change, because Redux Toolkit detects mutation by identity.
   */
  readonly contents?: (instance: T) => unknown;
  /** How `deep` compares an instance: as a Set, as a Map, or by the values that it holds. */
  readonly compareAs: "Set" | "Map" | ((instance: T) => Children);
  /** Returns what `console.log` shows after the class name. */
  readonly print: (instance: T) => string | Printable;
  /** What to do instead of copying an instance field by field. A class with a handle needs none. */
  readonly howToCopy?: string;
}

export interface Contract<T> {
  /** Defines the enumerable property that shows an instance's contents. Call it in the constructor. */
  readonly expose: (instance: T) => void;
}

/**
 * Implements the contract for a class. Store the result in a static field with a `@__PURE__`
 * annotation, so that a bundler drops the call exactly when it drops the class.
 */
export function defineContract<T extends object>(
  type: { readonly prototype: T },
  options: ContractOptions<T>,
): Contract<T> {
  const { name, fields, contents, compareAs, print, howToCopy } = options;
  const { prototype } = type;
  const define = (key: PropertyKey, value: unknown): void => {
    Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
  };

  Object.defineProperty(type, "name", { value: name });
  define(Symbol.for("nodejs.util.inspect.custom"), function inspect(this: T) {
    return withClassName(this.constructor.name, print(this));
  });

  if (typeof compareAs === "string") {
    define(KIND, compareAs);
    Object.defineProperty(prototype, Symbol.toStringTag, tagDescriptor(name));
  } else {
    define(OWN_KIND, kindByChildren(name, fields, compareAs));
  }

  // A proxy has no private fields. Vue does not proxy an object that has this flag, and Valtio does
  // not proxy one that has an iterator property.
  define("__v_skip", true);
  if (!(Symbol.iterator in prototype)) define(Symbol.iterator, undefined);

  if (howToCopy) Object.defineProperty(prototype, fields[0], copyGuard(name, howToCopy));

  const descriptor: PropertyDescriptor = {
    enumerable: true,
    get(this: T) {
      return contents!(this);
    },
  };
  return { expose: (instance) => Object.defineProperty(instance, fields[0], descriptor) };
}

/** Any other own fields, such as those of a subclass, are compared too. */
function kindByChildren<T extends object>(
  name: string,
  fields: readonly string[],
  childrenOf: (instance: T) => Children,
): ByChildren {
  return {
    by: "children",
    name: "own class",
    className: name,
    childrenOf(instance) {
      const children = childrenOf(instance as T);
      const extras = Object.keys(instance).filter((key) => !fields.includes(key));
      if (extras.length === 0) return children;
      const entries = extras.map((key) => [key, Reflect.get(instance, key)] as const);
      const values = [...children.values, Object.fromEntries(entries)];
      return { layout: `${children.layout ?? ""} and fields`, values };
    },
  };
}

/**
 * `cloneDeep` of lodash and es-toolkit assigns each field to an empty object with our prototype, which
 * would have no private fields. A real instance has its own property, so only they reach this setter.
 */
function copyGuard(name: string, howToCopy: string): PropertyDescriptor {
  return {
    configurable: true,
    set() {
      throw new TypeError(
        `${name}: cannot be copied field by field, as by cloneDeep; ${howToCopy}`,
      );
    },
  };
}

/**
 * Only lodash needs this. It compares an object with an unknown tag as unequal, and clones it as `{}`.
 * But it first tries to hide the tag by assigning to it. A writable property would do, except on an
 * instance that Immer or Redux Toolkit has frozen, so the setter hides the tag for one read.
 */
function tagDescriptor(name: string): PropertyDescriptor {
  let isHidden = false;
  return {
    configurable: true,
    get() {
      const tag = isHidden ? undefined : name;
      isHidden = false;
      return tag;
    },
    set(this: object, value: unknown) {
      if (value === undefined) isHidden = true;
      else Object.defineProperty(this, Symbol.toStringTag, { value, configurable: true });
    },
  };
}
