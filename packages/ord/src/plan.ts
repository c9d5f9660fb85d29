import { readerOf, type Domain, type Plan } from "@x/internal";
import type { Compare } from "./ord.js";

/** The plan whose one key is the value itself. */
export function singleKey<A>(compare: Compare<A>, domain: Domain = { kind: "opaque" }): Plan {
  return [{ path: [], direction: 1, compare: compare as Compare<unknown>, domain }];
}

/**
 * Throws if a value that has nothing to be compared with is of the wrong type. Only the leading
 * key is read, since a later one need only be valid among ties.
 */
export function vet(value: unknown, [key]: Plan): void {
  if (!key) return;
  const { domain, compare } = key;
  const part = readerOf(key)(value);
  if (domain.kind === "cases") vet(part, domain.plans[domain.caseOf(part)]!);
  else compare(part, part);
}
