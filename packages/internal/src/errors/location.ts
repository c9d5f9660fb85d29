// Adds the location of a rejected value to an error: its row index and its field path.
import { formatPathStep } from "./show.js";

/** The steps of a path to a value. A step that has no name, such as a user's function, is `undefined`. */
export type PathSteps = readonly unknown[];

/** What an error has been told so far, so that an outer caller can add its own steps. */
interface Location {
  /** The message before any location was added. */
  readonly problem: string;
  readonly steps: PathSteps;
}

const LOCATION: unique symbol = /* @__PURE__ */ Symbol.for("@x/location@1");

/** A message omits the middle of a path that has more than twice this many steps. */
const SHOWN_AT_EACH_END = 6;

/** Returns the steps before the first that is not a field name or an index. */
export function pathOf(steps: PathSteps): (string | number)[] {
  const end = steps.findIndex((step) => typeof step !== "string" && typeof step !== "number");
  return steps.slice(0, end < 0 ? steps.length : end) as (string | number)[];
}

/**
 * Puts `outer` before the path that an error already has, and sets its `path` and `index`. Its message
 * then ends with the one complete location.
 */
export function addLocation<E extends Error>(error: E, outer: PathSteps, index?: number): E {
  const { problem = error.message, steps: inner = [] } =
    (error as { [LOCATION]?: Location })[LOCATION] ?? {};
  const end = outer.indexOf(undefined) + 1 || outer.length;
  const steps = [...outer.slice(0, end), ...inner];
  Object.defineProperty(error, LOCATION, { value: { problem, steps }, configurable: true });
  const text = formatSteps(index === undefined ? steps : [index, ...steps]);
  if (text === "") return error;
  // Appends to the first line, because a SyntaxError's message continues with an excerpt.
  const message = problem.replace(/$/m, () => `; at ${text}`);
  const stack = error.stack?.replace(error.message, () => message);
  return Object.assign(error, index === undefined ? {} : { index }, {
    path: pathOf(steps),
    message,
    stack,
  });
}

/** An ellipsis stands for steps that have no name, and for the middle of a long path. */
function formatSteps(steps: PathSteps): string {
  const isShown = (i: number): boolean => Math.min(i, steps.length - 1 - i) < SHOWN_AT_EACH_END;
  const texts = steps.map((step, i) =>
    step !== undefined && isShown(i) ? formatPathStep(step) : "…",
  );
  const shown = texts.filter((text, i) => text !== "…" || texts[i + 1] !== "…");
  return shown.join("").replace(/…$/, "");
}
