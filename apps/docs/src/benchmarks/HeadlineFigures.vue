<script setup lang="ts">
import { figureOf, results } from "./results.js";

const HEADLINES = [
  [
    "sort: flights by three keys",
    "hand-written",
    "200,000 shuffled rows by three keys, against a hand-written comparator, in a warm process",
  ],
  [
    "first call: sort 200,000 flights by three keys",
    "hand-written",
    "the same rows, in the first sort of a process",
  ],
  [
    "sort: place names with repeats, collated",
    "Intl.Collator",
    "200,000 shuffled place names with repeats, against Intl.Collator",
  ],
  ["decimal: sort, mostly distinct", "cmp", "200,000 shuffled Decimals, against their own cmp"],
] as const;

const ratioOf = (name: string, peer: string): number =>
  results.find((result) => result.name === name)!.ratios[peer]!;
</script>

<template>
  <ul>
    <li v-for="[name, peer, what] in HEADLINES" :key="name">
      <strong>{{ figureOf(ratioOf(name, peer)) }} times as fast</strong> on {{ what }}
    </li>
  </ul>
</template>
