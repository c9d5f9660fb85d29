/** The values of each entry point, grouped by task, most used first. */
export const TASKS = {
  ord: {
    Sort: "sortBy sort sortable sortIndices sortUniq ranks isSorted mergeSorted mergeSortedAsync",
    "Keep in order": "SortedList SortedMap SortedSet",
    "Compose an order":
      "struct reverse nullsLast nullsFirst blanksLast blanksFirst contramap lexicographic by array tuple record tagged lazy withInfinity TOP BOTTOM",
    "Start from a type":
      "number string collated natural codePoint date boolean bigint bytes explicit fromCompare withSortKey",
    "Select and search": "minBy maxBy min max minMax smallest largest nth lowerBound upperBound",
    "Compare two values": "lt lte gt gte between clamp CannotCompareError",
    "Order anything": "deep deepWith view when pair",
    "Partial orders": "pareto minima maxima partial fromPartialCompare",
  },
  eq: {
    "Compare anything": "deep equals notEquals",
    "Diff and share": "diff share matchBy",
    "Lists and collections":
      "uniq groupBy group includes union intersection difference pairUp HashMap HashSet",
    "Compose an equality":
      "by struct contramap nullable array tuple record unordered set map tagged all lazy ignored",
    "Start from a type": "number string date boolean bigint strict fromEquals",
    "Rules for deep": "deepWith view ownEquals ignoreUndefined ignoreFields symbolKeys when pair",
  },
  interval: {
    "Make intervals": "numberIntervals integerIntervals bigintIntervals intervals stepBy Interval",
    "Hold many": "IntervalSet IntervalMap IntervalIndex",
  },
  "ord-date": {
    "Order dates": "instant exactInstant temporal temporalRule",
    "Times of day": "timeOfDay timeIntervals timeDiff",
    Calendars: "calendar Calendar",
    Intervals: "dateIntervals dayIntervals timestampIntervals dayStep toDateFns fromDateFns",
    Durations: "duration parseDuration formatIsoDuration durationIn addDurations scaleDuration",
    "Fixed dates": "epoch yearZero distantPast distantFuture",
  },
  "ord/compile": { "Compile an order": "compile" },
  "compare-chain": { "Chain comparisons": "chain compare" },
  "ord-decimal": {
    "Order decimals": "decimal decimalLike numeric rounded strictDecimal",
    "Rules for deep": "decimalRule numericRule",
    Intervals: "stepBy",
  },
  "ord-sql": { "Order and paginate a query": "orderBy keyset CursorError" },
  "ord-sql/drizzle": { "Order and paginate a query": "orderBy page" },
  "ord-sql/kysely": { "Order and paginate a query": "orderBy page" },
  "ord-sql/prisma": { "Order and paginate a query": "orderBy page" },
  "ord-key": { "Make keys": "keyCodec" },
  laws: {
    "Check the laws": "checkOrd checkEq checkPartialOrd",
    "Check examples": "assertAscending assertEqual",
    Failures: "LawViolation",
  },
  "eslint-plugin": { "Set up ESLint": "default configs rules meta" },
  unplugin: { "Set up a bundler": "vite esbuild rollup webpack default" },
};
