import { Ordering } from "@x/ord";
import { Bounds } from "@x/ord";
import { Ord } from "@x/ord";
import { OrdLike } from "@x/ord";
type NativeIterator<A> = ReturnType<Set<A>["values"]>;
interface IntervalOptions<A> {
  readonly next?: ((value: A) => A) | undefined;
  readonly previous?: ((value: A) => A) | undefined;
  readonly accepts?: ((value: A) => boolean) | undefined;
  readonly parse?: ((text: string) => A | undefined) | undefined;
  readonly format?: ((value: A) => string) | undefined;
}
type Relation =
  | "before"
  | "meets"
  | "overlaps"
  | "starts"
  | "during"
  | "finishes"
  | "equal"
  | "finishedBy"
  | "contains"
  | "startedBy"
  | "overlappedBy"
  | "metBy"
  | "after";
type Placement =
  "before" | "overlapsBefore" | "equal" | "contains" | "within" | "overlapsAfter" | "after";
type Step<A> = (start: A, k: number) => A;
declare function stepBy(size: number): Step<number>;
declare function stepBy(size: bigint): Step<bigint>;
interface Steps<A> extends Iterable<A> {
  readonly size: number;
  readonly has: (value: A) => boolean;
}
interface Endpoint<A> {
  readonly value: A;
  readonly closed: boolean;
}
declare class Interval<A> {
  get isEmpty(): boolean;
  get lower(): Endpoint<A> | undefined;
  get upper(): Endpoint<A> | undefined;
  has(point: A): boolean;
  locate(point: A): Ordering | undefined;
  equals(other: Interval<A>): boolean;
  contains(other: Interval<A>): boolean;
  overlaps(other: Interval<A>): boolean;
  isBefore(other: Interval<A>): boolean;
  isAfter(other: Interval<A>): boolean;
  isAdjacent(other: Interval<A>): boolean;
  relation(other: Interval<A>): Relation | undefined;
  placement(other: Interval<A>): Placement | undefined;
  intersection(other: Interval<A>): Interval<A>;
  hull(other: Interval<A>): Interval<A>;
  gap(other: Interval<A>): Interval<A>;
  union(other: Interval<A>): Interval<A>[];
  difference(other: Interval<A>): Interval<A>[];
  splitAt(points: Iterable<A>): Interval<A>[];
  steps(step: Step<A>): Steps<A>;
  windows(step: Step<A>): Iterable<Interval<A>>;
  toString(): string;
  toJSON(): string;
  toPostgres(): string;
}
interface Intervals<A> {
  readonly of: (lower: A, upper: A, bounds?: Bounds) => Interval<A>;
  readonly point: (value: A) => Interval<A>;
  readonly atLeast: (lower: A) => Interval<A>;
  readonly greaterThan: (lower: A) => Interval<A>;
  readonly atMost: (upper: A) => Interval<A>;
  readonly lessThan: (upper: A) => Interval<A>;
  readonly empty: Interval<A>;
  readonly all: Interval<A>;
  readonly parse: (text: string) => Interval<A>;
  readonly ord: Ord<Interval<A>>;
}
declare function intervals<A>(ord: OrdLike<A>, options?: IntervalOptions<A>): Intervals<A>;
declare class IntervalIndex<A, Item> implements Iterable<Item> {
  private constructor();
  static of<A, Item>(
    intervals: Intervals<A>,
    items: Iterable<Item>,
    toInterval: (item: Item) => Interval<A>,
  ): IntervalIndex<A, Item>;
  get size(): number;
  add(item: Item): this;
  delete(item: Item): boolean;
  overlapping(interval: Interval<A>): Item[];
  at(point: A): Item[];
  [Symbol.iterator](): NativeIterator<Item>;
}
interface IntervalMapOptions<V> {
  readonly eq?: Pick<Ord<V>, "equals"> | undefined;
  readonly merge?: ((earlier: V, later: V) => V) | undefined;
  readonly associative?: boolean | undefined;
}
declare class IntervalMap<A, V> implements Iterable<[Interval<A>, V]> {
  private constructor();
  static of<A, V>(
    intervals: Intervals<A>,
    entries?: Iterable<readonly [Interval<A>, V]>,
    options?: IntervalMapOptions<V>,
  ): IntervalMap<A, V>;
  get size(): number;
  get(point: A): V | undefined;
  has(point: A): boolean;
  overlapping(interval: Interval<A>): [Interval<A>, V][];
  set(interval: Interval<A>, value: V): IntervalMap<A, V>;
  delete(interval: Interval<A>): IntervalMap<A, V>;
  keys(): NativeIterator<Interval<A>>;
  values(): NativeIterator<V>;
  entries(): NativeIterator<[Interval<A>, V]>;
  [Symbol.iterator](): NativeIterator<[Interval<A>, V]>;
  toJSON(): [Interval<A>, V][];
}
declare class IntervalSet<A> implements Iterable<Interval<A>> {
  private constructor();
  static of<A>(intervals: Intervals<A>, list?: Iterable<Interval<A>>): IntervalSet<A>;
  static parse<A>(intervals: Intervals<A>, text: string): IntervalSet<A>;
  get isEmpty(): boolean;
  get size(): number;
  has(point: A): boolean;
  intervalAt(point: A): Interval<A> | undefined;
  intervalAfter(point: A): Interval<A> | undefined;
  intervalBefore(point: A): Interval<A> | undefined;
  contains(other: IntervalSet<A> | Interval<A>): boolean;
  overlaps(other: IntervalSet<A> | Interval<A>): boolean;
  equals(other: IntervalSet<A> | Interval<A>): boolean;
  union(other: IntervalSet<A> | Interval<A>): IntervalSet<A>;
  intersection(other: IntervalSet<A> | Interval<A>): IntervalSet<A>;
  difference(other: IntervalSet<A> | Interval<A>): IntervalSet<A>;
  complement(): IntervalSet<A>;
  gaps(): IntervalSet<A>;
  hull(): Interval<A>;
  [Symbol.iterator](): NativeIterator<Interval<A>>;
  toString(): string;
  toJSON(): string;
  toPostgres(): string;
}
declare const numberIntervals: Intervals<number>;
declare const integerIntervals: Intervals<number>;
declare const bigintIntervals: Intervals<bigint>;
export {
  type Endpoint,
  Interval,
  IntervalIndex,
  IntervalMap,
  type IntervalMapOptions,
  type IntervalOptions,
  IntervalSet,
  type Intervals,
  type Placement,
  type Relation,
  type Step,
  type Steps,
  bigintIntervals,
  integerIntervals,
  intervals,
  numberIntervals,
  stepBy,
};
