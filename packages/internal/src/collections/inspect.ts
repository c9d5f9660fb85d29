// Formats the contents of our classes for `console.log` and for JSON.

export type Printable = unknown[] | Set<unknown> | Map<unknown, unknown>;

/**
 * Returns `contents` labelled with a class name. A collection gets a subclass with that name, so
 * that the runtime still formats it, with its own colours and limits.
 */
export function withClassName(name: string, contents: string | Printable): unknown {
  if (typeof contents === "string") return `${name} ${contents}`;
  const type = class extends (contents.constructor as new () => object) {};
  Object.defineProperty(type, "name", { value: name });
  Object.defineProperty(type.prototype, Symbol.toStringTag, { value: name });
  return Object.setPrototypeOf(contents, type.prototype);
}

/** Makes JSON serialise a native Set or Map as an array, rather than as `{}`. */
export function withJson<C extends Iterable<unknown>>(collection: C): C {
  return Object.defineProperty(collection, "toJSON", { value: toArray });
}

function toArray(this: Iterable<unknown>): unknown[] {
  return [...this];
}
