import type { Eq } from "@x/eq";
import { expectTypeOf, test } from "vitest";
import * as O from "./index.js";

interface User {
  name: string;
  age: number;
  left?: Date;
}
declare const users: User[];

test("keys need no annotation, however they are nested", () => {
  expectTypeOf(
    O.sort(
      users,
      O.contramap(O.number, (u) => u.age),
    ),
  ).toEqualTypeOf<User[]>();
  const oldest = O.max(
    users,
    O.lexicographic(
      O.reverse(O.contramap(O.number, (u) => u.age)),
      O.contramap(O.nullsLast(O.date), (u) => u.left),
    ),
  );
  expectTypeOf(oldest).toEqualTypeOf<User | undefined>();
});

test("an order on some fields of a row keeps the row's type", () => {
  expectTypeOf(O.sort(users, O.struct({ name: O.string }))).toEqualTypeOf<User[]>();
  expectTypeOf(O.sort(users, O.struct({ left: O.nullsLast(O.date) }))).toEqualTypeOf<User[]>();
  expectTypeOf(O.sort([1], O.nullsLast(O.number))).toEqualTypeOf<number[]>();
});

test("a non-empty tuple has a minimum", () => {
  expectTypeOf(O.min([1, 2], O.number)).toEqualTypeOf<number>();
  expectTypeOf(O.min(new Set([1]), O.number)).toEqualTypeOf<number | undefined>();
  expectTypeOf(O.minMax(["a"], O.string)).toEqualTypeOf<[string, string]>();
});

test("structures infer their values", () => {
  expectTypeOf(O.tuple(O.string, O.number)).toEqualTypeOf<O.Ord<readonly [string, number]>>();
  expectTypeOf(O.explicit(["low", ["mid", "medium"]])).toEqualTypeOf<O.Ord<string>>();
  expectTypeOf(O.number).toExtend<Eq<number>>();
  type Shape = { kind: "dot" } | { kind: "line"; length: number };
  const shape = O.tagged("kind", { dot: O.struct({}), line: O.struct({ length: O.number }) });
  expectTypeOf(O.sort([] as Shape[], shape)).toEqualTypeOf<Shape[]>();
  // @ts-expect-error a variant has no order
  O.sort([] as (Shape | { kind: "arc" })[], shape);
});

test("a mismatch does not compile", () => {
  O.sort(
    users,
    // @ts-expect-error a name is not a number
    O.contramap(O.number, (u) => u.name),
  );
  O.sort(
    users,
    // @ts-expect-error the date may be missing
    O.contramap(O.date, (u) => u.left),
  );
  // @ts-expect-error null needs nullsLast
  O.sort([1, null], O.number);
  // @ts-expect-error these are not bounds
  O.between(1, 2, 3, O.number, "[[");
});

test("a misspelt field does not compile where the rows are known", () => {
  const left = O.nullsLast(O.date);
  // @ts-expect-error no such field
  O.sort(users, O.struct({ lfet: left, name: O.string }));
  // @ts-expect-error nor inside a combinator
  O.min(users, O.reverse(O.struct({ lfet: left, name: O.string })));
  // @ts-expect-error nor after another struct
  O.sort(users, O.lexicographic(O.struct({ name: O.string }), O.struct({ lfet: left })));
  // @ts-expect-error nor under an annotation
  O.struct({ lfet: left, name: O.string }) satisfies O.Ord<User>;

  const onItsOwn = O.struct({ joined: left, name: O.string });
  expectTypeOf(O.sort(users, onItsOwn)).toEqualTypeOf<User[]>();
});

test("that check allows unions, type parameters and open rows", () => {
  const left = O.nullsLast(O.date);
  O.sort([] as ({ kind: "a"; left: Date } | { kind: "b" })[], O.struct({ kind: O.string, left }));
  O.sort([] as Record<string, Date>[], O.struct({ left }));
  const allTie = O.struct({});
  O.sort(users, allTie);
  const byAge = <T extends User>(rows: T[]): T[] => O.sort(rows, O.struct({ age: O.number, left }));
  expectTypeOf(byAge(users)).toEqualTypeOf<User[]>();
});

test("structs on different fields compose", () => {
  const [byLeft, byName] = [O.struct({ left: O.nullsLast(O.date) }), O.struct({ name: O.string })];
  const inline = O.sort(
    users,
    O.lexicographic(O.struct({ left: O.nullsLast(O.date) }), O.struct({ name: O.string })),
  );
  expectTypeOf(inline).toEqualTypeOf<User[]>();
  expectTypeOf(O.sort(users, O.lexicographic(byLeft, byName))).toEqualTypeOf<User[]>();
  const both = O.lexicographic(byName, O.struct({ age: O.number }));
  // @ts-expect-error these rows have no age
  O.sort([{ name: "a" }], both);
});

interface Post {
  id: number;
  title: string;
  price: number | null;
  tags: { name: string }[];
  author: { id: number; country: string | null };
  editor: { id: number } | null;
}
declare const posts: Post[];

test("struct with the row's type accepts any of its fields, and returns an order on that row", () => {
  const order = O.struct<Post>({
    price: O.nullsLast(O.number),
    title: O.contramap(O.number, (title) => title.length),
    author: O.struct({ id: O.number }),
    editor: O.nullsFirst(O.reverse(O.struct({ id: O.number }))),
  });
  expectTypeOf(order).toEqualTypeOf<O.Ord<Post>>();
  expectTypeOf(O.struct<User>({ left: O.nullsLast(O.date) })).toEqualTypeOf<O.Ord<User>>();
  O.struct<Post>({
    // @ts-expect-error no such field
    pirce: O.nullsLast(O.number),
  });
  O.struct<Post>({
    // @ts-expect-error the price may be null
    price: O.number,
    // @ts-expect-error so may the editor
    editor: O.struct({ id: O.number }),
  });
  O.struct<{ n: number | undefined }>({ n: O.nullsLast(O.number) }).compare({}, {});
});

test("a function after a struct sees the whole row", () => {
  const byAge = O.struct({ age: O.number });
  const inline = O.sort(
    users,
    O.lexicographic(
      O.struct({ age: O.number }),
      O.by((u) => u.name),
    ),
  );
  expectTypeOf(inline).toEqualTypeOf<User[]>();
  O.min(
    users,
    O.reverse(
      O.lexicographic(
        byAge,
        O.contramap(O.string, (u) => u.name),
      ),
    ),
  );
  O.lexicographic(
    byAge,
    O.by((u) => u.name),
  ) satisfies O.Ord<User>;
  O.lexicographic(
    O.by((u: User) => u.age),
    O.by((u) => u.name),
  );
});

test("a function within a struct sees its field", () => {
  O.sort(
    posts,
    O.struct({ author: O.by((author) => author.id), tags: O.array(O.struct({ name: O.string })) }),
  );
});

test("a field may be chosen at run time", () => {
  const byField = <T extends Post>(rows: T[], key: keyof T): T[] =>
    O.sort(rows, O.struct({ [key]: O.deep }));
  const key = "id" as keyof Post;
  const named = O.struct({ [key]: O.deep });
  expectTypeOf(O.sort(byField(posts, key), named)).toEqualTypeOf<Post[]>();
  O.sort(posts, O.struct({ [key]: O.deep }));
  O.sort(posts, O.struct({ ["id" as "id" | "price"]: O.nullsLast(O.number) }));
});

test("generic rows and fields compose", () => {
  const ofRows = <T extends Post>(rows: T[], first: O.Ord<T>): T[][] => {
    const named = O.lexicographic(first, O.struct({ id: O.number }));
    const typed: O.Ord<T> = O.reverse(
      O.lexicographic(
        first,
        O.by((row) => row.id),
      ),
    );
    return [
      O.sort(rows, named),
      O.sort(rows, typed),
      O.sort(
        rows,
        O.lexicographic(O.struct({ id: O.number }), O.struct({ price: O.nullsLast(O.number) })),
      ),
      O.sort(
        rows,
        O.lexicographic(
          O.struct({ id: O.number }),
          O.by((row) => row.title),
        ),
      ),
    ];
  };
  const ofFields = <T>(rows: { item: T | null }[], ord: O.Ord<T>): { item: T | null }[] =>
    O.sort(rows, O.struct({ item: O.nullsLast(ord) }));
  const ofOrders = <A extends object>(fields: { [K in keyof A]: O.Ord<A[K]> }): unknown =>
    O.struct<A>(fields);
  expectTypeOf([ofRows, ofFields, ofOrders]).toBeArray();
});
