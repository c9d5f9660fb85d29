import type { View } from "@x/eq";
import { familyOf, isObject, show, viewReader, type Plan } from "@x/internal";
import { planOf, type Ord, type Ordering } from "../../ord.js";
import { rankOf, UNRANKED } from "./ranks.js";
import type { Rule } from "./rules.js";

/** What a list of rules says, during one comparison. */
export interface Rulebook {
  /** An order, or that there is none, or the two values to order by structure: these or their views. */
  readonly judge: (a: unknown, b: unknown) => Ordering | "unranked" | readonly [unknown, unknown];
  /** A value or its view; `undefined` for one whose parts are never looked at. */
  readonly structureOf: (value: unknown) => unknown;
}

export interface Rules {
  /** Opens the rules for one comparison. */
  readonly open: () => Rulebook;
  /** The number of a value's family, or -1. */
  readonly familyOf: (value: unknown) => number;
  /** The plan of each family. A view has none, since the other rules reach into it. */
  readonly plans: readonly (Plan | undefined)[];
  readonly hasPairs: boolean;
}

export function rulesOf(given: readonly (Rule | View)[]): Rules {
  given.forEach(checkHasOrder);
  const rules = given as readonly Rule[];
  const pairs = rules.filter(({ guards }) => guards.length === 2);
  const families = rules.filter(({ guards }) => guards.length === 1);
  return {
    open: () => rulebookOf(pairs, families),
    familyOf: (value) => familyOf(families, value, []),
    plans: families.map((rule) => ("read" in rule ? undefined : planOf("deepWith", rule.instance))),
    hasPairs: pairs.length > 0,
  };
}

function checkHasOrder(rule: unknown): void {
  const { name, read, instance } = (rule ?? {}) as Partial<View & { name: unknown }>;
  if (read || (instance as Partial<Ord<never>> | undefined)?.compare) return;
  const [given, remedy] =
    instance && typeof name === "string"
      ? [name, "use it with deepWith from @x/eq, or order those values with view"]
      : [show(rule), "make one with when, view or pair from @x/ord"];
  throw new TypeError(`deepWith: expected a rule with an order (${given}); ${remedy}`);
}

function rulebookOf(pairs: readonly Rule[], families: readonly Rule[]): Rulebook {
  const readView = viewReader(families);
  const pairGuards = pairs.flatMap(({ guards }) => guards);
  const isPairedInstance = (value: unknown): boolean =>
    isObject(value) && pairGuards.some((is) => is(value));

  function judge(a: unknown, b: unknown, viewsTaken: number[] = []): ReturnType<Rulebook["judge"]> {
    for (const { guards, instance } of pairs) {
      if (guards[0]!(a) && guards[1]!(b)) return instance.compare(a as never, b as never);
      if (guards[0]!(b) && guards[1]!(a)) {
        return (0 - instance.compare(b as never, a as never)) as Ordering;
      }
    }
    const left = familyOf(families, a, viewsTaken);
    const right = familyOf(families, b, viewsTaken);
    const family = left === right ? families[left] : undefined;
    if (family && "read" in family) {
      return judge(readView(left, a), readView(left, b), [...viewsTaken, left]);
    }
    if (family) return family.instance.compare(a as never, b as never);
    if (isPairedInstance(a) || isPairedInstance(b)) {
      const areAlike = left === right && pairGuards.every((is) => !is(a) === !is(b));
      if (!areAlike) return "unranked";
    }
    if (left === right) return [a, b];
    const outsider = left < 0 ? a : b;
    if ((left < 0 || right < 0) && rankOf(outsider) === UNRANKED) return "unranked";
    return left < right ? -1 : 1;
  }

  function structureOf(value: unknown, viewsTaken: number[] = []): unknown {
    const place = familyOf(families, value, viewsTaken);
    if (place < 0) return value;
    return "read" in families[place]!
      ? structureOf(readView(place, value), [...viewsTaken, place])
      : undefined;
  }

  return { judge, structureOf };
}
