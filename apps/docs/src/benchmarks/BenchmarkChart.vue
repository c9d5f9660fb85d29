<script setup lang="ts">
import { figureOf, isGrowth, results, titleOf, type Result } from "./results.js";

/** The prefixes of the workloads' names, separated by commas. */
const { of } = defineProps<{ of: string }>();
const shown = results.filter(({ name }) => of.split(", ").includes(name.split(":")[0]!));

const verdictOf = (ratio: number): string =>
  ratio < 1 ? `${figureOf(1 / ratio)}× slower` : `${figureOf(ratio)}× faster`;

/** The ratios at the two ends of the scale. */
const [LEAST, MOST] = [0.25, 256];

const percentOf = (ratio: number): number =>
  Math.max(0, Math.min(100, (100 * Math.log(ratio / LEAST)) / Math.log(MOST / LEAST)));
const even = percentOf(1);

function barOf(ratio = 1): Record<string, string> {
  const end = percentOf(ratio);
  return { left: `${Math.min(end, even)}%`, width: `${Math.abs(end - even)}%` };
}

function summaryOf({ milliseconds, rows, note }: Result): string {
  const perRow = rows && `${Math.round((milliseconds * 1e6) / rows).toLocaleString("en")} ns a row`;
  return [`${Number(milliseconds.toPrecision(3))} ms`, perRow, note].filter(Boolean).join(", ");
}
</script>

<template>
  <figure v-for="result in shown" :key="result.name">
    <figcaption>
      <strong>{{ titleOf(result) }}</strong> <span>{{ summaryOf(result) }}</span>
    </figcaption>
    <template v-for="(ratio, peer) in result.ratios" :key="peer">
      <div v-if="isGrowth(peer)">Ten times as many take {{ figureOf(ratio!) }} times as long.</div>
      <div v-else class="row">
        <span>@x against {{ peer }}</span>
        <span class="track" aria-hidden="true">
          <span class="bar" :class="{ loss: ratio! < 1 }" :style="barOf(ratio)" />
          <span class="even" :style="{ left: `${even}%` }" />
        </span>
        <span class="ratio">{{ verdictOf(ratio!) }}</span>
      </div>
    </template>
  </figure>
</template>

<style scoped>
figure {
  margin: 14px 0;
  font-size: 14px;
  line-height: 20px;
}

figcaption span {
  margin-left: 8px;
  color: var(--vp-c-text-2);
}

.row {
  display: grid;
  grid-template-columns: minmax(0, 3fr) minmax(0, 3fr) 96px;
  gap: 8px;
}

@media (max-width: 480px) {
  .row {
    grid-template-columns: minmax(0, 5fr) minmax(0, 2fr) 84px;
    font-size: 12px;
  }
}

.track {
  position: relative;
}

.bar {
  position: absolute;
  top: 4px;
  height: 12px;
  background: var(--vp-c-brand-2);
}

.loss {
  background: var(--vp-c-danger-2);
}

.even {
  position: absolute;
  width: 1px;
  height: 100%;
  background: var(--vp-c-text-2);
}

.ratio {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
