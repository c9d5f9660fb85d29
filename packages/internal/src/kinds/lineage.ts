// What an object's classes say about it. No global is read here: a test runner may have replaced
// it, and an object from another realm would not match it.
import { isNative } from "../native.js";

export interface Lineage {
  /** The first native class in the line of descent: `"Error"` for a subclass of `TypeError`. */
  readonly nativeBase: string | undefined;
  /** Whether one of the classes is the runtime's, native or not. */
  readonly isOfRuntime: boolean;
  /** Whether the line starts from one that is there for users to extend. */
  readonly hasOpenBase: boolean;
}

/** Looking a line of prototypes over takes longer than comparing two objects. */
const lineages = /* @__PURE__ */ new WeakMap<object, Lineage>();

const NO_CLASS: Lineage = { nativeBase: undefined, isOfRuntime: false, hasOpenBase: false };
const OPEN_BASE: Lineage = { nativeBase: undefined, isOfRuntime: false, hasOpenBase: true };

export function lineageOf(prototype: object): Lineage {
  let lineage = lineages.get(prototype);
  if (!lineage) {
    lineage = trace(prototype);
    lineages.set(prototype, lineage);
  }
  return lineage;
}

function trace(prototype: object): Lineage {
  const parent = Object.getPrototypeOf(prototype) as object | null;
  if (!parent) return NO_CLASS;
  const inherited = isOpenBase(parent) ? OPEN_BASE : lineageOf(parent);
  const type = classOf(prototype);
  return {
    nativeBase: inherited.nativeBase ?? (isNative(type) ? type.name : undefined),
    isOfRuntime: inherited.isOfRuntime || SIGNS_OF_RUNTIME.some((shows) => shows(prototype)),
    hasOpenBase: inherited.hasOpenBase,
  };
}

/** To extend `EventTarget` is only to take on listeners, and `Iterator` has no state at all. */
function isOpenBase(prototype: object): boolean {
  return /^(EventTarget|Iterator)$/.test(classOf(prototype)?.name ?? "");
}

/** The ways in which a prototype shows that it is the runtime's. Any one is enough. */
const SIGNS_OF_RUNTIME: readonly ((prototype: object) => boolean)[] = [
  function hasNativeClass(prototype) {
    return isNative(classOf(prototype));
  },

  // As the iterators have, and what `Intl.Segmenter` gives.
  function hasOnlyNativeMethods(prototype) {
    const names = Object.getOwnPropertyNames(prototype);
    return names.length > 0 && names.every((name) => isNative(own(prototype, name)?.value));
  },

  // Web IDL gives each class a read-only tag and enumerable members. `class` syntax gives neither.
  function followsWebIdl(prototype) {
    return readOnlyTagOf(prototype) !== "" && Object.keys(prototype).length > 0;
  },

  // Polyfills keep these: "Intl.Locale", "Array Iterator".
  function hasTagOfStandard(prototype) {
    return /[. ]|^Generator/.test(readOnlyTagOf(prototype));
  },

  // Node leaves the tag off these.
  function isUntaggedWebClass(prototype) {
    const names = /^(BroadcastChannel|Navigator|PerformanceEntry|Text(En|De)coderStream)$/;
    const isGetter = (name: string): boolean => own(prototype, name)?.get !== undefined;
    return names.test(classOf(prototype)?.name ?? "") && Object.keys(prototype).some(isGetter);
  },

  // In Node 26 its native base has no name, and so looks like any bound function.
  function isKeyOfNode(prototype) {
    return readOnlyTagOf(prototype) === "KeyObject";
  },

  function isMarkedByDenoOrWorkerd(prototype) {
    const marks = /^(Deno\.privateCustomInspect|cloudflare:internal-class)$/;
    return Object.getOwnPropertySymbols(prototype).some((symbol) =>
      marks.test(symbol.description ?? ""),
    );
  },
];

function own(prototype: object, name: PropertyKey): PropertyDescriptor | undefined {
  return Object.getOwnPropertyDescriptor(prototype, name);
}

function classOf(prototype: object): { readonly name?: string } | undefined {
  return own(prototype, "constructor")?.value as { name?: string } | undefined;
}

function readOnlyTagOf(prototype: object): string {
  const tag = own(prototype, Symbol.toStringTag);
  return tag?.writable === false ? String(tag.value) : "";
}
