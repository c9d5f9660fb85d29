// Hashes one level of a value from the hashes of its children.

import { mix } from "@x/internal/hash";
import { kindOf, membersOf, type FieldValues } from "@x/internal/kinds";
import { isObject } from "@x/internal/values";
import { hashIdentity } from "../hashing/identity.js";
import type { RuleSet } from "../shape.js";
import { visibleFields } from "./visible-fields.js";

export type Hash = (value: unknown) => number;

export function hashInOrder(children: ArrayLike<unknown>, hashChild: Hash): number {
  let hash = 1;
  for (let i = 0; i < children.length; i++) hash = mix(hash, hashChild(children[i]));
  return hash;
}

/** Hashes the top level of a value. The hashes of unordered children are summed. */
export function hashLevel(value: unknown, hashChild: Hash, rules: RuleSet | undefined): number {
  if (!isObject(value)) return hashIdentity(value);
  const kind = kindOf(value);
  const withKind = (sum: number): number => mix(2, sum + kind.name.length);
  switch (kind.by) {
    case "elements":
      return hashInOrder(value as object as unknown[], hashChild);
    case "fields": {
      const fields = visibleFields(value, kind, rules);
      return fields ? withKind(sumOfFields(fields, hashChild, rules)) : hashIdentity(value);
    }
    case "members": {
      let sum = 0;
      for (const member of membersOf(value, kind)) sum = (sum + hashInOrder(member, hashChild)) | 0;
      return withKind(sum);
    }
    case "children": {
      const { values, layout } = kind.childrenOf(value);
      return withKind(mix(hashIdentity(layout), hashInOrder(values, hashChild)));
    }
    case "content":
      return withKind(hashInOrder(kind.contentOf(value), hashIdentity));
    case "identity":
      return hashIdentity(value);
  }
}

function sumOfFields(fields: FieldValues, hashChild: Hash, rules: RuleSet | undefined): number {
  let sum = 0;
  for (const key of Object.keys(fields)) {
    sum = (sum + mix(hashIdentity(rules?.nameOf(key) ?? key), hashChild(fields[key]))) | 0;
  }
  return sum;
}
