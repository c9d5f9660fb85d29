import { deepStrictEqual, throws } from "node:assert";

/** The assertions that an example's claims become. Node is the judge, not the code under test. */
export const claim = {
  returns(actual: unknown, expected: unknown): void {
    deepStrictEqual(actual, expected);
  },
  throws(run: () => unknown, expected: string): void {
    throws(run, (error) => String(error).startsWith(expected), `Expected ${expected}`);
  },
};
