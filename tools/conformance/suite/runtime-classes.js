import * as E from "@x/eq";
import { check, namesIn, same } from "./check.js";
import { equal, goesByContent, unequal } from "./verdicts.js";

const withField = (value) => Object.assign(value, { path: "a.png" });

/** Each is made only where the runtime has the global of that name. */
const HIDE_THEIR_STATE = [
  ["Promise", () => Promise.resolve(1)],
  ["WeakMap", () => new WeakMap()],
  ["WeakRef", () => new WeakRef({})],
  ["Blob", () => new Blob(["a"])],
  ["File", () => new (class Upload extends File {})(["a"], "a.png")],
  ["FormData", () => new FormData()],
  ["Headers", () => new Headers({ age: "1" })],
  ["Headers", () => new Headers({ age: "1" }).keys()],
  ["Request", () => new Request("https://a.test")],
  ["AbortController", () => new AbortController().signal],
  ["EventTarget", () => new EventTarget()],
  ["TextDecoder", () => new TextDecoder()],
  ["TextEncoderStream", () => new TextEncoderStream()],
  ["URLSearchParams", () => new URLSearchParams("a=1").keys()],
  ["Intl", () => new Intl.Collator("en")],
  ["Intl", () => new Intl.Segmenter("en").segment("a")],
  ["Array", () => [1].values()],
  ["RegExp", () => "a".matchAll(/a/g)],
  ["Function", () => (function* () {})()],
  ["Function", () => (async function* () {})()],
  ["Iterator", () => Iterator.from({ next: () => ({ done: true }) })],
  ["Iterator", () => [1].values().map(String)],
  ["DOMPoint", () => new DOMPoint(1)],
  ["document", () => document.createElement("p")],
  ["document", () => document.createTextNode("a")],
  ["document", () => document.createElement("p").dataset],
];

for (const [name, make] of HIDE_THEIR_STATE.filter(([name]) => name in globalThis)) {
  check(`${make} of ${name} equals only itself, whatever field it is given`, () => {
    const value = withField(make());
    equal(value, value);
    unequal(value, withField(make()));
  });
}

const BY_CONTENT =
  /^(Object|Function|Date|Set|Map|RegExp|(webkit)?URL(SearchParams)?|Boolean|Number|BigInt|String|Symbol|Buffer|DataView|.*Array(Buffer)?)$/;

/** These have all their state in fields: the one that users extend, and some of jsdom's. */
const BY_FIELDS = globalThis.navigator?.userAgent?.includes("jsdom")
  ? /^(Iterator|CSS.*|StyleSheet|MediaList|XPathE.*)$/
  : /^Iterator$/;

function hasMembers(prototype) {
  return Object.getOwnPropertyNames(prototype).some((name) => name !== "constructor");
}

function classesIn(holder) {
  return [...namesIn(holder), ...(holder.unlistedNames ?? [])]
    .filter((name) => /^[A-Z]/.test(name) && !BY_CONTENT.test(name) && !BY_FIELDS.test(name))
    .map((name) => [name, holder[name]?.prototype])
    .filter(([, prototype]) => prototype && hasMembers(prototype) && !("message" in prototype));
}

check("an object of any other class of the runtime equals only itself", () => {
  const classes = [globalThis, Intl, WebAssembly].flatMap(classesIn);
  const make = (prototype) => Object.create(prototype, { added: { value: 1, enumerable: true } });
  const takenForOne = classes.filter(([, each]) => E.deep.equals(make(each), make(each)));
  same(Math.min(classes.length, 40), 40);
  same(
    takenForOne.map(([name]) => name),
    [],
  );
});

/** A new class, so that nothing can be known of it yet. */
const ownClass = (name, Base = Object) =>
  ({
    [name]: class extends Base {
      constructor(n) {
        super();
        this.n = n;
      }
    },
  })[name];

check("a user's class is compared by its fields, whatever its name", () => {
  for (const name of ["File", "Navigator", "Date", "Map", "URL", "Error", "Promise"]) {
    const Own = ownClass(name);
    goesByContent((n) => new Own(n));
  }
});

check("a class that extends EventTarget or Iterator is compared by its fields", () => {
  for (const Base of [globalThis.EventTarget, globalThis.Iterator].filter(Boolean)) {
    const Own = ownClass("Store", Base);
    goesByContent((n) => new Own(n));
  }
});

check("no result depends on an earlier call", () => {
  for (const handle of [1, null, new WeakMap()]) {
    const Own = ownClass("File");
    const withHandle = () => Object.assign(new Own(1), { [Symbol("handle")]: handle });
    const before = E.deep.equals(withHandle(), withHandle());
    equal(new Own(1), new Own(1));
    same(E.deep.equals(withHandle(), withHandle()), before);
  }
});

function whileReplaced(name, value, run) {
  const original = Object.getOwnPropertyDescriptor(globalThis, name);
  Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
  try {
    run();
  } finally {
    if (original) Object.defineProperty(globalThis, name, original);
    else delete globalThis[name];
  }
}

check("no result depends on a global that a test has replaced", () => {
  const [Own, RealDate, RealUrl] = [ownClass("Blob"), Date, URL];
  const mock = function () {};
  whileReplaced("Blob", Own, () => goesByContent((n) => new Own(n)));
  whileReplaced("URL", mock, () => goesByContent((n) => new RealUrl(`a:${n}`)));
  whileReplaced("Date", mock, () => {
    goesByContent((n) => new RealDate(n));
    same(E.date.equals(new RealDate(1), new RealDate(1)), true);
  });
});
