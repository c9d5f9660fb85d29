import * as E from "@x/eq";
import * as O from "@x/ord";
import { instant } from "@x/ord-date";
import { check, same, thrownBy, throws } from "./check.js";

for (const size of [2, 300]) {
  check(`an error among ${size} rows has its class, row and field`, () => {
    const rows = Array.from({ length: size }, (_, i) => ({ item: { price: i === 1 ? "5" : -i } }));
    const error = thrownBy(() => O.sort(rows, O.struct({ item: O.struct({ price: O.number }) })));
    same([error instanceof O.CannotCompareError, error instanceof TypeError], [true, true]);
    same([error.index, error.path], [1, ["item", "price"]]);
    same(error.message.endsWith("convert the value first; at [1].item.price"), true);
  });
}

check("bad text is a SyntaxError with an offset and a row", () => {
  const error = thrownBy(() => O.sort(["2025-01-01T00:00Z", "2025-01-x"], instant));
  same([error instanceof SyntaxError, typeof error.offset, error.index], [true, "number", 1]);
});

check("a user's own error is rethrown unchanged", () => {
  const own = new RangeError("mine");
  const fail = () => {
    throw own;
  };
  same(thrownBy(() => O.sort([1, 2], O.contramap(O.number, fail))) === own, true);
  same(own.message, "mine");
});

check("values are printed alike", () => {
  throws(() => E.number.equals(new Date(0), 1), /\(\w*Date 1970-01-01T00:00:00.000Z\)/);
  throws(() => E.number.equals(new URL("a:b"), 1), /\(URL a:b\)/);
  throws(() => O.number.compare(1n, Object.create(null)), /\(1n, object\)/);
});

check("async input is called async", () => {
  const uses = [O.sort, O.min, E.uniq, (values, ord) => O.smallest(values, 1, ord)];
  for (const use of uses) {
    for (const values of [(async function* () {})(), Promise.resolve([])]) {
      throws(() => use(values, O.number), /^TypeError: .*\((AsyncGenerator|Promise)\).* is async/);
    }
  }
});
