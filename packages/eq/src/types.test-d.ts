import { expectTypeOf, test } from "vitest";
import * as E from "./index.js";

interface User {
  id: number;
  email?: string;
}
declare const users: User[];

test("keys need no annotation", () => {
  expectTypeOf(
    E.uniq(
      users,
      E.contramap(E.number, (u) => u.id),
    ),
  ).toEqualTypeOf<User[]>();
  expectTypeOf(E.uniq(users, E.strict)).toEqualTypeOf<User[]>();
  expectTypeOf(E.uniq(users, E.struct({ email: E.nullable(E.string) }))).toEqualTypeOf<User[]>();
});

test("structures and collections infer their values", () => {
  expectTypeOf(E.tuple(E.string, E.date)).toEqualTypeOf<E.Eq<readonly [string, Date]>>();
  expectTypeOf(new E.HashMap(E.date, [[new Date(), 1]])).toEqualTypeOf<E.HashMap<Date, number>>();
  expectTypeOf(new E.HashSet(E.string)).toEqualTypeOf<E.HashSet<string>>();
});

test("a mismatch does not compile", () => {
  E.uniq(
    users,
    // @ts-expect-error the address may be missing
    E.contramap(E.string, (u) => u.email),
  );
  // @ts-expect-error text is not a number
  E.equals(1, "1", E.number);
});

test("a misspelt field does not compile where the rows are known", () => {
  // @ts-expect-error no such field
  E.uniq(users, E.struct({ id: E.number, emial: E.nullable(E.string) }));
  E.uniq(users, E.all(E.struct({ email: E.nullable(E.string) }), E.struct({ id: E.number })));
  expectTypeOf(E.pairUp(users, users, E.struct({ id: E.number })).onlyLeft).toEqualTypeOf<User[]>();
});

test("struct with the row's type takes any of its fields", () => {
  expectTypeOf(E.struct<User>({ id: E.number })).toEqualTypeOf<E.Eq<User>>();
  // @ts-expect-error no such field
  E.struct<User>({ emial: E.nullable(E.string) });
  // @ts-expect-error the address may be missing
  E.struct<User>({ email: E.string });
  E.uniq(
    users,
    E.all(
      E.struct({ id: E.number }),
      E.contramap(E.strict, (u) => u.email),
    ),
  );
});
