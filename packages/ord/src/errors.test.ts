import { describe, expect, test } from "vitest";
import * as O from "./index.js";

const { CannotCompareError, number } = O;

describe("errors", () => {
  const caught = (run) => {
    try {
      run();
    } catch (error) {
      return error;
    }
  };

  test("a missing value points to nullsLast, and the error holds both values", () => {
    const error = caught(() => O.max([-2, null], number));
    expect(error).toBeInstanceOf(TypeError);
    expect(error).toMatchObject({
      name: "CannotCompareError",
      message:
        "number: cannot order a missing value (-2, null); use nullsLast or nullsFirst; at [1]",
      left: -2,
      right: null,
    });
  });

  test("printing a value is short and cannot throw", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const throwing = {
      toJSON() {
        throw new Error("no");
      },
    };
    for (const value of [
      proxy,
      throwing,
      Object.create(null),
      Symbol("s"),
      "x".repeat(1e6),
      10n ** 999n,
    ]) {
      const error = caught(() => number.compare(value, 1));
      expect(error).toBeInstanceOf(CannotCompareError);
      expect(error.message.length).toBeLessThan(130);
    }
  });

  test("instanceof distinguishes the class from its parent and its subclasses", () => {
    class Special extends CannotCompareError {}
    expect(new TypeError("x") instanceof CannotCompareError).toBe(false);
    expect(new Special("x", 1, 2) instanceof CannotCompareError).toBe(true);
    expect(new Special("x", 1, 2) instanceof Special).toBe(true);
    expect(new CannotCompareError("x", 1, 2) instanceof Special).toBe(false);
  });
});
