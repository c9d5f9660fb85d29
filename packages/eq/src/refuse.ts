import { show } from "@x/internal";

/** Throws the error for a value that an instance does not accept. */
export function refuse(instance: string, expected: string, value: unknown): never {
  const remedy = value == null ? "wrap the instance in nullable" : "convert the value first";
  throw new TypeError(`${instance}: expected ${expected} (${show(value)}); ${remedy}`);
}
