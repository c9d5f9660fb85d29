import { isObject, kindOf, membersOf, mix, type FieldValues } from "@x/internal";
import { hashIdentity } from "../identity.js";
import type { Rulebook } from "./rulebook.js";
import { visibleFields } from "./visible-fields.js";

export type Hash = (value: unknown) => number;

export function hashInOrder(parts: ArrayLike<unknown>, hashPart: Hash): number {
  let hash = 1;
  for (let i = 0; i < parts.length; i++) hash = mix(hash, hashPart(parts[i]));
  return hash;
}

/** Hashes the top level of a value, given a hash for its parts. Parts in no order are summed. */
export function hashLevel(value: unknown, hashPart: Hash, rules: Rulebook | undefined): number {
  if (!isObject(value)) return hashIdentity(value);
  const kind = kindOf(value);
  const withKind = (sum: number): number => mix(2, sum + kind.name.length);
  switch (kind.by) {
    case "elements":
      return hashInOrder(value as object as unknown[], hashPart);
    case "fields": {
      const fields = visibleFields(value, kind, rules);
      return fields ? withKind(sumOfFields(fields, hashPart, rules)) : hashIdentity(value);
    }
    case "members": {
      let sum = 0;
      for (const member of membersOf(value, kind)) sum = (sum + hashInOrder(member, hashPart)) | 0;
      return withKind(sum);
    }
    case "content":
      return withKind(hashInOrder(kind.contentOf(value), hashIdentity));
    case "identity":
      return hashIdentity(value);
  }
}

function sumOfFields(fields: FieldValues, hashPart: Hash, rules: Rulebook | undefined): number {
  let sum = 0;
  for (const key of Object.keys(fields)) {
    sum = (sum + mix(hashIdentity(rules?.nameOf(key) ?? key), hashPart(fields[key]))) | 0;
  }
  return sum;
}
