// Checks the invariants of a B+ tree.

import assert from "node:assert/strict";
import { MAX_NODE_SIZE, MIN_NODE_SIZE } from "../src/collections/node.js";

/** Throws unless `tree` is a valid B+ tree. `firstKeyOf` returns the key that it should cache. */
export function checkTree(tree, compare, firstKeyOf) {
  const leafDepths = new Set();
  const values = [];

  function check(node, depth, isParentOwned) {
    const { length } = node.values;
    const isOwned = node.owner === tree.owner;
    assert(isParentOwned || !isOwned, "a shared node has a child that can be mutated");
    assert(length <= MAX_NODE_SIZE, "a node is too large");
    assert(length >= (depth > 0 ? MIN_NODE_SIZE : node.sizes ? 2 : 0), "a node is too small");
    for (const array of [node.firstKeys, node.payloads, node.sizes]) {
      assert(!array || array.length === length, "the arrays of a node differ in length");
    }
    assert(
      node.values.every((value, i) => node.firstKeys[i] === firstKeyOf(value)),
      "a cached first key is wrong",
    );
    if (!node.sizes) {
      leafDepths.add(depth);
      values.push(...node.values);
      return;
    }
    node.payloads.forEach((child, i) => {
      const before = values.length;
      check(child, depth + 1, isOwned);
      assert(node.sizes[i] === values.length - before, "a size is wrong");
      assert(node.values[i] === values.at(-1), "a branch does not have its child's last value");
    });
  }

  check(tree.root, 0, true);
  assert(leafDepths.size === 1, "the leaves differ in depth");
  assert(values.length === tree.size, "the tree's size is wrong");
  assert(
    values.every((value, i) => i === 0 || compare(values[i - 1], value) <= 0),
    "the values are out of order",
  );
}
