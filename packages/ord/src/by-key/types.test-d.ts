import { expectTypeOf } from "vitest";
import * as O from "../index.js";

const { maxBy, minBy, sortBy } = O;

declare class Money {
  private cents: number;
}
declare const money: O.Ord<Money>;

interface Task {
  id: number;
  title: string;
  due?: Date;
  done: boolean | null;
  size: number | bigint;
  code: string | number;
  cost: Money | null;
  tags: string[];
  owner: { name: string; boss?: Task["owner"] } | null;
}
declare const tasks: readonly Task[];
declare const column: "id" | "title" | "due";
declare const direction: "asc" | "desc";

expectTypeOf(sortBy(tasks, "-done", "due", (task) => task.title.length)).toEqualTypeOf<Task[]>();
sortBy(tasks, [column, direction]);
sortBy(tasks, column, `-${column}`, "size", "-owner.name", "owner.boss.name");
sortBy(tasks, ["title", direction, O.collated("en")], "id", ["cost", "desc", money]);
sortBy(
  tasks,
  [(task) => task.cost, "asc", money],
  [(task) => task.due, direction],
  (task) => !task.done,
);
sortBy(
  tasks,
  ["code", "asc", O.deep],
  ["tags", "asc", O.array(O.string)],
  ["title", "asc", new Intl.Collator()],
);
sortBy(
  tasks,
  ["id", "asc", O.explicit([1, 2])],
  ["title", "asc", O.contramap(O.number, (title: string) => title.length)],
);
sortBy(
  tasks,
  O.struct({ id: O.number }),
  O.contramap(O.string, (task) => task.title),
  "id",
);
sortBy(new Set(tasks), ...[column].map((name) => [name, direction] as const));
sortBy(["b", "a"], "length", O.string);
sortBy(Object.entries({ a: 1 }), 1, "-1", ([name]) => name);
sortBy([] as Record<string, unknown>[], "any", "-name", (row) => row.other, [String(1), "asc"]);
sortBy(JSON.parse("[]") as never[], "id");
declare const untyped: ReturnType<typeof JSON.parse>;
sortBy(untyped, "a.b", "-c");
sortBy(untyped as (typeof untyped)[], "a.b", "-c", (row) => row.d, ["e", "asc", O.number]);

type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
declare const shapes: Shape[];
declare const either: Task[] | { id: number }[];
sortBy(shapes, "kind", "-radius");
sortBy(either, "id");
expectTypeOf(O.sort(either, O.struct({ id: O.number }))[0]!.id).toBeNumber();

export function generic<Row extends Task>(rows: Row[], key: keyof Row): (Row | undefined)[] {
  // @ts-expect-error: no such field
  sortBy(rows, "titel");
  return [
    ...sortBy(rows, "-id", "owner.name", key, [key, direction], (row) => row.due, [
      "cost",
      "asc",
      money,
    ]),
    maxBy(rows, "id"),
    minBy(rows, key),
    minBy(rows, (row) => row.cost, money),
  ];
}

// @ts-expect-error: no such field
sortBy(tasks, "id", "-titel");
// @ts-expect-error: needs an order
sortBy(tasks, "cost");
// @ts-expect-error: two types
sortBy(tasks, "code");
// @ts-expect-error: two types
sortBy(tasks, (task) => task.code);
// @ts-expect-error: needs an order
sortBy(tasks, [(task) => task.tags, "asc"]);
// @ts-expect-error: one of the columns needs an order
sortBy(tasks, [column as keyof Task, direction]);
// @ts-expect-error: the wrong order
sortBy(tasks, ["id", "asc", O.string]);
// @ts-expect-error: the wrong order
sortBy(tasks, [(task) => task.id, "asc", O.string]);
// @ts-expect-error: the order does not fit every column
sortBy(tasks, [column, "asc", O.string]);
// @ts-expect-error: lodash's form
sortBy(tasks, ["id", "title"]);
// @ts-expect-error: a comparator is not a key
sortBy(tasks, (a: Task, b: Task) => a.id - b.id);
// @ts-expect-error: an order on the row cannot be in the brackets
sortBy(tasks, [O.struct({ id: O.number }), "desc"]);
// @ts-expect-error: not an order on the row
sortBy(tasks, O.number);

expectTypeOf(maxBy(tasks, "due")).toEqualTypeOf<Task | undefined>();
maxBy(tasks, "cost", money);
maxBy(tasks, column);
minBy(tasks, (task) => task.owner?.name);
minBy(tasks, (task) => task.cost, money);
// @ts-expect-error: needs an order
maxBy(tasks, "cost");
// @ts-expect-error: needs an order
maxBy(tasks, (task) => task.tags);
// @ts-expect-error: the wrong order
maxBy(tasks, "id", money);
// @ts-expect-error: no such field
maxBy(tasks, "-id");

sortBy<Task>(tasks, "-id", ["cost", "asc", money], (task) => task.due);
maxBy<Task>(tasks, "id");
maxBy<Task>(tasks, "cost", money);

declare const lists: { id: number; a: 1 }[] | { id: number; b: 2 }[];
type Either = (typeof lists)[number];
expectTypeOf(sortBy(lists, "id")).toEqualTypeOf<Either[]>();
expectTypeOf(maxBy(lists, "id")).toEqualTypeOf<Either | undefined>();
expectTypeOf(
  O.sort(
    lists,
    O.by((row) => row.id),
  ),
).toEqualTypeOf<Either[]>();
O.sortUniq(
  lists,
  O.contramap(O.number, (row) => row.id),
);
declare const byA: O.Ord<{ a: 1 }>;
// @ts-expect-error: only one of the lists has the field
O.sort(lists, byA);

// Generic code that was written before `sort` accepted a union of lists.
export const asValue: <A>(values: readonly A[], ord: O.Ord<A>) => A[] = O.sort;
export const ofArray = <A>(values: A[], ord: O.Ord<A>): A[] => O.sort(values, ord);
export const ofIterable = <A>(values: Iterable<A>, ord: O.Ord<A>): A[] => O.sortUniq(values, ord);
export const ofList = <A, List extends readonly A[]>(values: List, ord: O.Ord<A>): A[] =>
  O.sort(values, ord);
export function inferred<A>(values: readonly A[], ord: O.Ord<A>): A | undefined {
  const sorted = O.sort(values, ord);
  return sorted[0];
}
