// Inspects a prototype chain to tell the runtime's own classes from a user's.

// Facts about a prototype chain. They are found without reading any global, because a test runner
// may have replaced it, and an object from another realm would not match it.
import { isNative } from "../values/native.js";

export interface PrototypeInfo {
  /** The most basic native class in the chain: `"Error"` for a subclass of `TypeError`. */
  readonly nativeBase: string | undefined;
  /** Whether the runtime provides one of the classes, natively or in JavaScript. */
  readonly isRuntimeClass: boolean;
  /** Whether the chain starts from a class that users are meant to extend. */
  readonly hasExtensibleBase: boolean;
}

/**
 * Inspecting a prototype chain takes longer than comparing two objects, so the result is cached.
 */
const cache = /* @__PURE__ */ new WeakMap<object, PrototypeInfo>();

const NO_CLASS: PrototypeInfo = {
  nativeBase: undefined,
  isRuntimeClass: false,
  hasExtensibleBase: false,
};
const EXTENSIBLE_BASE: PrototypeInfo = {
  nativeBase: undefined,
  isRuntimeClass: false,
  hasExtensibleBase: true,
};

export function prototypeInfoOf(prototype: object): PrototypeInfo {
  let info = cache.get(prototype);
  if (!info) {
    info = inspectChain(prototype);
    cache.set(prototype, info);
  }
  return info;
}

function inspectChain(prototype: object): PrototypeInfo {
  const parent = Object.getPrototypeOf(prototype) as object | null;
  if (!parent) return NO_CLASS;
  const inherited = isExtensibleBase(parent) ? EXTENSIBLE_BASE : prototypeInfoOf(parent);
  const type = classOf(prototype);
  return {
    nativeBase: inherited.nativeBase ?? (isNative(type) ? type.name : undefined),
    isRuntimeClass:
      inherited.isRuntimeClass || RUNTIME_CLASS_TESTS.some((matches) => matches(prototype)),
    hasExtensibleBase: inherited.hasExtensibleBase,
  };
}

/** Extending `EventTarget` only adds listeners, and `Iterator` has no state at all. */
function isExtensibleBase(prototype: object): boolean {
  return /^(EventTarget|Iterator)$/.test(classOf(prototype)?.name ?? "");
}

/** The tests for a prototype that the runtime provides. One match is enough. */
const RUNTIME_CLASS_TESTS: readonly ((prototype: object) => boolean)[] = [
  function hasNativeClass(prototype) {
    return isNative(classOf(prototype));
  },

  // Matches the built-in iterators, and the result of `Intl.Segmenter`.
  function hasOnlyNativeMethods(prototype) {
    const names = Object.getOwnPropertyNames(prototype);
    return names.length > 0 && names.every((name) => isNative(ownProperty(prototype, name)?.value));
  },

  // A Web IDL class has a read-only tag and enumerable members. `class` syntax produces neither.
  function followsWebIdl(prototype) {
    return readOnlyTagOf(prototype) !== "" && Object.keys(prototype).length > 0;
  },

  // Polyfills keep these tags: "Intl.Locale", "Array Iterator".
  function hasStandardTag(prototype) {
    return /[. ]|^Generator/.test(readOnlyTagOf(prototype));
  },

  // Node omits the tag on these classes.
  function isUntaggedWebClass(prototype) {
    const names = /^(BroadcastChannel|Navigator|PerformanceEntry|Text(En|De)coderStream)$/;
    const isGetter = (name: string): boolean => ownProperty(prototype, name)?.get !== undefined;
    return names.test(classOf(prototype)?.name ?? "") && Object.keys(prototype).some(isGetter);
  },

  // In Node 26 its native base has no name, and so looks like any bound function.
  function isNodeKeyObject(prototype) {
    return readOnlyTagOf(prototype) === "KeyObject";
  },

  function isMarkedByDenoOrWorkerd(prototype) {
    const marks = /^(Deno\.privateCustomInspect|cloudflare:internal-class)$/;
    return Object.getOwnPropertySymbols(prototype).some((symbol) =>
      marks.test(symbol.description ?? ""),
    );
  },
];

function ownProperty(prototype: object, name: PropertyKey): PropertyDescriptor | undefined {
  return Object.getOwnPropertyDescriptor(prototype, name);
}

function classOf(prototype: object): { readonly name?: string } | undefined {
  return ownProperty(prototype, "constructor")?.value as { name?: string } | undefined;
}

function readOnlyTagOf(prototype: object): string {
  const tag = ownProperty(prototype, Symbol.toStringTag);
  return tag?.writable === false ? String(tag.value) : "";
}
