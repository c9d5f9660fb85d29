// All that may depend on the surroundings, from the rules page and the guides.
import "./built-ins.js";
import "./runtime-classes.js";
import "./collections.js";
import "./temporal.js";
import "./collation.js";
import "./dates.js";
import "./compile.js";
import "./stored.js";
import "./errors.js";
import { runChecks } from "./check.js";

/** Some checks apply only where a runtime has these, so the report says whether it had. */
const OPTIONAL = ["Temporal", "SuppressedError", "Iterator"];

export function runSuite() {
  return { ...runChecks(), has: OPTIONAL.filter((name) => name in globalThis) };
}
