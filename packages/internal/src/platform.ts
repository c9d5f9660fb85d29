// The runtime's own classes keep their state out of sight, whatever fields are added to an object.

export function isNative(type: unknown): boolean {
  return typeof type === "function" && /\[native code]\s*}$/.test(String(type).slice(-30));
}

/** Prototypes do not change sides, and looking one over takes longer than comparing two objects. */
const verdicts = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether an object is of a class of the runtime, or of one that extends it. */
export function isPlatformObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object;
  let verdict = verdicts.get(prototype);
  if (verdict === undefined) {
    // Node's modules wrap a native handle, and jsdom an implementation, under a symbol.
    verdict = Object.getOwnPropertySymbols(value).some(({ description }) =>
      /^(k?handle|impl)$/i.test(description!),
    );
    verdicts.set(prototype, (verdict ||= inheritsFromPlatform(prototype, true)));
  }
  return verdict;
}

function inheritsFromPlatform(prototype: object, isOwnClass: boolean): boolean {
  const parent = Object.getPrototypeOf(prototype) as object | null;
  if (!parent) return false;
  const own = (name: PropertyKey, of: object = prototype): PropertyDescriptor | undefined =>
    Object.getOwnPropertyDescriptor(of, name);
  const type = own("constructor")?.value as { name: string } | undefined;
  // To extend EventTarget is only to take on listeners.
  if (type?.name === "EventTarget" && !isOwnClass) return false;
  const tag = own(Symbol.toStringTag);
  // Web IDL gives each class a read-only tag and enumerable members; `class` syntax gives neither.
  const isWebClass =
    tag?.writable === false &&
    (Object.keys(prototype).length > 0 || /[. ]|^Generator/.test(tag.value as string));
  const isGlobal =
    type &&
    own(type.name, globalThis)?.enumerable === false &&
    Reflect.get(globalThis, type.name) === type;
  return isWebClass || isGlobal || isNative(type) || inheritsFromPlatform(parent, false);
}
