<script setup lang="ts">
import measured from "../../../bench/results.json";

const { sizes, arrangements, lines } = measured.matrix;

/** The colour is at its strongest at this many times faster or slower. */
const FULL = 8;

function shadeOf(ratio: number): Record<string, string> {
  const strength = Math.round(55 * Math.min(1, Math.abs(Math.log(ratio)) / Math.log(FULL)));
  const colour = ratio < 1 ? "var(--vp-c-danger-2)" : "var(--vp-c-brand-2)";
  return { background: `color-mix(in srgb, ${colour} ${strength}%, transparent)` };
}
</script>

<template>
  <table v-for="(arrangement, a) in arrangements" :key="arrangement" class="heat" tabindex="0">
    <thead>
      <tr>
        <th scope="col">Input: {{ arrangement }}</th>
        <th v-for="size in sizes" :key="size" scope="col">{{ size.toLocaleString("en") }} rows</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ name, ratios } in lines" :key="name">
        <th scope="row">{{ name }}</th>
        <td v-for="(bySize, s) in ratios" :key="s" :style="shadeOf(bySize[a]!)">
          {{ bySize[a]!.toFixed(bySize[a]! < 10 ? 1 : 0) }}
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.heat :is(th, td) {
  padding: 1px 10px;
  font-size: 13px;
}

@media (max-width: 480px) {
  .heat :is(th, td) {
    padding: 1px 4px;
    font-size: 12px;
    line-height: 18px;
  }
}

td {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
