// A TypeDoc plugin: groups each page by task, most used first, under a summary.
import { Converter, ReflectionGroup, ReflectionKind } from "typedoc";
import { MarkdownPageEvent } from "typedoc-plugin-markdown";

const TASKS = {
  ord: {
    Sort: "sort sortable sortIndices sortUniq ranks isSorted mergeSorted",
    "Compose an order":
      "struct reverse nullsLast nullsFirst blanksLast blanksFirst contramap lexicographic by array tuple record tagged lazy withInfinity TOP BOTTOM",
    "Start from a type":
      "number string collated natural codePoint date boolean bigint explicit fromCompare withSortKey",
    "Select and search": "min max minMax smallest largest nth lowerBound upperBound",
    "Compare two values": "lt lte gt gte between clamp CannotCompareError",
    "Order anything": "deep deepWith view when pair",
    "Partial orders": "pareto minima maxima partial fromPartialCompare",
  },
  eq: {
    "Compare anything": "deep diff equals notEquals",
    "Lists and collections":
      "uniq group includes union intersection difference pairUp HashMap HashSet",
    "Compose an equality":
      "struct contramap nullable array tuple record unordered set map tagged all lazy",
    "Start from a type": "number string date boolean bigint strict fromEquals",
    "Rules for deep": "deepWith view ownEquals ignoreUndefined ignoreFields symbolKeys when pair",
  },
  interval: {
    "Make intervals": "numberIntervals integerIntervals bigintIntervals intervals stepBy Interval",
    "Hold many": "IntervalSet IntervalMap IntervalIndex",
  },
  "ord-date": {
    "Order dates": "instant exactInstant temporal temporalRule",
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
  "ord-sql": { "Order and page a query": "orderBy keyset CursorError" },
  "ord-sql/drizzle": { "Order and page a query": "orderBy page" },
  "ord-sql/kysely": { "Order and page a query": "orderBy page" },
  "ord-key": { "Make keys": "keyCodec" },
  laws: {
    "Check the laws": "checkOrd checkEq checkPartialOrd",
    "Check examples": "assertAscending assertEqual",
    Failures: "LawViolation",
  },
  "eslint-plugin": { "Set up ESLint": "default configs rules meta" },
  unplugin: { "Set up a bundler": "vite esbuild rollup webpack default" },
};

const isType = (member) => member.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]);

function groupsOf(module) {
  const left = new Map(module.children.map((member) => [member.name, member]));
  const take = (name) => {
    const member = left.get(name);
    if (!left.delete(name))
      throw new Error(`api-groups: @x/${module.name} does not export ${name}`);
    return member;
  };
  const tasks = Object.entries(TASKS[module.name] ?? {}).map(([title, names]) => [
    title,
    names.split(" ").map(take),
  ]);
  const rest = [...left.values()];
  const stray = rest.find((member) => !isType(member));
  if (stray) throw new Error(`api-groups: add ${stray.name} of @x/${module.name} to a task`);
  return [...tasks, ["Types", rest]]
    .filter(([, children]) => children.length > 0)
    .map(([title, children]) => Object.assign(new ReflectionGroup(title, module), { children }));
}

export function load(app) {
  const regroup = ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
      module.groups = groupsOf(module);
      // Of two names that differ only in case, the first gets the plain anchor.
      module.children = module.childrenIncludingDocuments = module.groups.flatMap(
        (group) => group.children,
      );
    }
  };
  app.converter.on(Converter.EVENT_RESOLVE_END, regroup, -1000);

  app.renderer.on(MarkdownPageEvent.END, (page) => {
    if (!page.model.kindOf(ReflectionKind.Module)) return;
    const link = (member) => `[\`${member.name}\`](#${app.renderer.router.getAnchor(member)})`;
    const summary = page.model.groups.map(
      ({ title, children }) => `- **${title}:** ${children.map(link).join(", ")}\n`,
    );
    // TypeDoc and VitePress number a repeated name differently, so such a heading states its anchor.
    const anchors = page.model.children.map((member) => app.renderer.router.getAnchor(member));
    page.contents = page.contents.replace(/^### .*/gm, (heading) => {
      const anchor = anchors.shift();
      return /-\d+$/.test(anchor) ? `${heading} {#${anchor}}` : heading;
    });
    page.contents = page.contents.replace(/^(?=## )/m, () => `${summary.join("")}\n`);
  });
}
