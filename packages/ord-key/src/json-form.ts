// JSON writes NaN, the infinities and Invalid Date as `null`, which `scan` would take for a missing
// value. So decoded values that include one get a `toJSON` that writes it as text.

import { isObject, timeOf } from "@x/internal/values";

export function withExactJson(values: unknown[]): unknown[] {
  if (!values.some(isLostInJson)) return values;
  return Object.defineProperty(values, "toJSON", { value: () => jsonFormOf(values) });
}

const isContainer = (value: object): boolean =>
  Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;

function isLostInJson(value: unknown): boolean {
  if (!isObject(value)) return typeof value === "number" && !Number.isFinite(value);
  if (isContainer(value)) return Object.values(value).some(isLostInJson);
  return typeof value.getTime === "function" && Number.isNaN(timeOf(value));
}

function jsonFormOf(value: unknown): unknown {
  if (!isLostInJson(value)) return value;
  if (Array.isArray(value)) return value.map(jsonFormOf);
  if (!isObject(value) || !isContainer(value)) return String(Number(value));
  return Object.fromEntries(
    Object.entries(value).map(([name, child]) => [name, jsonFormOf(child)]),
  );
}
