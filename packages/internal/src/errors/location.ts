// Adds the location of a rejected value to an error: its row index and its field path.
import { formatPathStep } from "./show.js";

/** The steps of a path to a value. A user's function is `undefined`. */
export type PathSteps = readonly (PropertyKey | undefined)[];

interface Location {
  /** The row's index, if a list was being read. */
  readonly index?: number;
  readonly path: PathSteps;
}

/** Returns the steps before the first that is not a field name or an index, such as a function. */
export function pathOf(steps: PathSteps): (string | number)[] {
  const end = steps.findIndex((step) => typeof step !== "string" && typeof step !== "number");
  return steps.slice(0, end < 0 ? steps.length : end) as (string | number)[];
}

/** Copies the fields of `location` to `error`, and appends `steps` to its message. */
export function withLocation(error: Error, steps: PathSteps, location: Location): Error {
  // Appends to the first line, because a SyntaxError's message continues with an excerpt.
  const message = error.message.replace(/$/m, () => `; at ${steps.map(formatPathStep).join("")}`);
  const stack = error.stack?.replace(error.message, () => message);
  return Object.assign(error, location, { message, stack });
}
