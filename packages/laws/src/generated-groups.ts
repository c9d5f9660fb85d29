// Runs a check on randomly generated groups of values, with fast-check 4 or 5.

import { Arbitrary, array, assert, clone, property, tuple, Value, type Random } from "fast-check";

/** The number of independent values in a group. Every triple within a group is tested. */
const MAX_INDEPENDENT = 8;

/** The number of a value's shrinks that join its group, and of the shrinks they are chosen from. */
const MAX_NEIGHBOURS = 5;
const MAX_SHRINKS = 256;

/**
 * Generates a value and some of its shrinks. A shrink is a valid value that differs only a little,
 * such as in one field, so it often ties with the original.
 */
class WithNeighbours<A> extends Arbitrary<A[]> {
  constructor(private readonly source: Arbitrary<A>) {
    super();
  }

  generate(random: Random, bias: number | undefined): Value<A[]> {
    return this.groupOf(this.source.generate(random, bias));
  }

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the type predicate names it
  canShrinkWithoutContext(_value: unknown): _value is A[] {
    return false;
  }

  shrink(_group: A[], context: unknown): ReturnType<Arbitrary<A[]>["shrink"]> {
    const original = context as Value<A>;
    return this.source.shrink(original.value_, original.context).map((each) => this.groupOf(each));
  }

  private groupOf(original: Value<A>): Value<A[]> {
    const shrinks = [...this.source.shrink(original.value_, original.context).take(MAX_SHRINKS)];
    // Evenly spaced from the last one, because shrinks come field by field.
    const stride = Math.ceil(shrinks.length / MAX_NEIGHBOURS);
    const neighbours = shrinks.reverse().filter((_, i) => i % stride === 0);
    return new Value(
      [original, ...neighbours].map(({ value }) => value),
      original,
    );
  }
}

/** Throws the error of the smallest group that fails. */
export function checkGeneratedGroups<A>(
  caller: string,
  arbitrary: Arbitrary<A>,
  parameters: { seed: number; numRuns: number },
  checkGroup: (group: readonly A[]) => void,
): void {
  // Independent values are rarely equal, so a group also has one value built twice, and near values.
  const groups = tuple(
    clone(arbitrary, 2),
    array(arbitrary, { maxLength: MAX_INDEPENDENT, size: "max" }),
    new WithNeighbours(arbitrary),
  );
  let runs = 0;
  let failure: { error: unknown } | undefined;
  const predicate = (parts: (readonly A[])[]): void => {
    runs++;
    try {
      checkGroup(parts.flat());
    } catch (error) {
      failure = { error };
      throw error;
    }
  };

  let result: unknown;
  try {
    result = assert(property(groups, predicate), parameters);
  } catch (error) {
    throw failure ? failure.error : error;
  }
  // fast-check 5 runs a synchronous predicate at once, but reports through a promise.
  if (!(result instanceof Promise)) return;
  result.catch(() => undefined);
  if (failure) throw failure.error;
  if (runs < parameters.numRuns) {
    throw new Error(
      `${caller}: fast-check did not finish synchronously; remove its asynchronous global plugins`,
    );
  }
}
