import * as E from "@x/eq";
import * as O from "@x/ord";
import { check, namesIn, same, throws } from "./check.js";
import { equal, goesByContent, unequal } from "./verdicts.js";

const namesLike = (pattern) => namesIn(globalThis).filter((name) => pattern.test(name));

const ORDERED = {
  Date: (n) => new Date(n),
  "a subclass of Date": (n) => new (class extends Date {})(n),
  RegExp: (n) => new RegExp(`a${n}`, "g"),
  URL: (n) => new URL(`https://a.test/${n}`),
  URLSearchParams: (n) => new URLSearchParams({ n }),
  Boolean: (n) => Object(n > 1),
  Number: (n) => Object(n),
  BigInt: (n) => Object(BigInt(n)),
  String: (n) => Object(String(n)),
  Set: (n) => new Set([[n], "a"]),
  Map: (n) => new Map([[{}, n]]),
  HashSet: (n) => new E.HashSet(E.number, [n]),
  ArrayBuffer: (n) => Uint8Array.of(n).buffer,
  DataView: (n) => new DataView(Uint8Array.of(0, n).buffer, 1),
  "an Error's cause": (n) => new Error("no", { cause: [n] }),
  AggregateError: (n) => new AggregateError([n], "no"),
  "a DOMException's message": (n) => new DOMException(`no ${n}`, "AbortError"),
  "a DOMException's name": (n) => new DOMException("no", `Failure${n}`),
  "WebAssembly.LinkError": (n) => new WebAssembly.LinkError(`no ${n}`),
};
for (const name of namesLike(/^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/)) {
  ORDERED[name] = (n) => globalThis[name].of(name.startsWith("Big") ? BigInt(n) : n);
}
for (const name of namesLike(/^(Eval|Range|Reference|Syntax|Type|URI|QuotaExceeded)?Error$/)) {
  ORDERED[name] = (n) => new globalThis[name](`no ${n}`);
}
if ("OverconstrainedError" in globalThis) {
  ORDERED.OverconstrainedError = (n) => new OverconstrainedError(`width ${n}`, "no");
}
if ("SuppressedError" in globalThis) {
  ORDERED["a SuppressedError's error"] = (n) => new SuppressedError(n, 0, "no");
  ORDERED["a SuppressedError's suppressed"] = (n) => new SuppressedError(0, n, "no");
}

for (const [name, make] of Object.entries(ORDERED)) {
  check(`${name} goes by its content`, () => {
    goesByContent(make);
    same(O.sortIndices([make(2), make(1)], O.deep), [1, 0]);
    // Under Jest this comes from another realm. Only some of these can be cloned everywhere.
    if (/^(Date|RegExp|Set|Map|Uint8Array|TypeError)$/.test(name) && globalThis.structuredClone) {
      equal(structuredClone({ value: make(1) }), { value: make(1) });
    }
  });
}

check("an Error's stack does not count", () => {
  const here = new Error("no");
  const elsewhere = (() => new Error("no"))();
  equal(here, elsewhere);
});

check("values of two kinds differ", () => {
  const kinds = [new URL("a:b"), Object("a:b"), new Date(0), Object(0), new Set(), new Map(), {}];
  kinds.forEach((a, i) => kinds.slice(i + 1).forEach((b) => unequal(a, b)));
});

check("a record is none of the runtime's classes", () => {
  for (const value of [new URL("a:b"), new URLSearchParams("a=1"), new Map(), new Date(0)]) {
    throws(() => E.record(E.string).equals(value, {}), /^TypeError: record: expected/);
  }
});
