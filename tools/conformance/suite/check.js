// The little that the suite needs of a test framework. It uses nothing that a runtime may lack.

const checks = [];

export function check(name, run) {
  checks.push({ name, run });
}

/** Compares as JSON, so that the code under test is not its own judge. */
export function same(actual, expected) {
  const [given, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (given !== wanted) throw new Error(`got ${given}, and not ${wanted}`);
}

export function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

/** `expected` is matched against the error's name and message. */
export function throws(run, expected) {
  const text = String(thrownBy(run));
  if (!expected.test(text)) throw new Error(`threw ${text}, and not ${expected}`);
}

export function runChecks() {
  const failures = [];
  for (const { name, run } of checks) {
    try {
      run();
    } catch (error) {
      failures.push(`${name}: ${error.message}`);
    }
  }
  return { passed: checks.length - failures.length, failures };
}

/** Inherited names too, since workerd keeps its globals on a prototype. */
export function namesIn(holder) {
  return holder
    ? [...Object.getOwnPropertyNames(holder), ...namesIn(Object.getPrototypeOf(holder))]
    : [];
}
