<script setup lang="ts">
import type { Interval } from "@x/interval";
import { computed, reactive, ref, shallowRef, watch } from "vue";
import { problemOf } from "../problem.js";
import { DOMAINS, type Drawable } from "./domains.js";
import NumberLine from "./NumberLine.vue";
import { scaleFor, snap, stepFor, type Scale } from "./scale.js";

type Name = "A" | "B";

const domainName = ref<keyof typeof DOMAINS>("numberIntervals");
const texts = reactive<Record<Name, string>>({ ...DOMAINS.numberIntervals.examples });
/** The scale stays as it is during a drag, or the end would run from the pointer. */
const heldScale = shallowRef<Scale>();

const domain = computed((): Drawable => DOMAINS[domainName.value]);
watch(
  () => domain.value.examples,
  (examples) => Object.assign(texts, examples),
);

const inputs = computed(() =>
  (["A", "B"] as const).map(
    (name): { name: Name; interval?: Interval<unknown>; problem?: string } => {
      try {
        return { name, interval: domain.value.parse(texts[name]) };
      } catch (error) {
        return { name, problem: problemOf(error) };
      }
    },
  ),
);
const valid = computed(() => inputs.value.flatMap(({ interval }) => interval ?? []));
const scale = computed(
  () => heldScale.value ?? scaleFor(valid.value.map(domain.value.onLine), domain.value.isDiscrete),
);

const results = computed(() => {
  const [a, b] = valid.value;
  if (!a || !b) return undefined;
  return {
    relation: a.relation(b) ?? "none, since one is empty",
    lines: { Union: a.union(b), Intersection: [a.intersection(b)], "A minus B": a.difference(b) },
  };
});

/** Moves one end, but not onto or past the other: an empty interval has no ends to drag back. */
function move(
  name: Name,
  { lower, upper }: Interval<number>,
  side: "lower" | "upper",
  value: number,
): void {
  // The scale's step may be longer than a short interval.
  const length = (upper?.value ?? Infinity) - (lower?.value ?? -Infinity);
  const step =
    length < scale.value.step * 0.99 ? stepFor(length, domain.value.isDiscrete) : scale.value.step;
  const low =
    side === "lower"
      ? Math.min(value, Math.max(lower!.value, snap((upper?.value ?? Infinity) - step, step)))
      : lower?.value;
  const high =
    side === "upper"
      ? Math.max(value, Math.min(upper!.value, snap((lower?.value ?? -Infinity) + step, step)))
      : upper?.value;
  const [from, to] = [low, high].map((end) => (end === undefined ? "" : domain.value.format(end)));
  texts[name] = `${lower?.closed ? "[" : "("}${from},${to}${upper?.closed ? "]" : ")"}`;
}
</script>

<template>
  <section class="playground" aria-label="Interval playground">
    <label>
      Domain
      <select v-model="domainName" aria-label="Domain">
        <option v-for="(_, name) in DOMAINS" :key="name">{{ name }}</option>
      </select>
    </label>

    <div v-for="{ name, problem } in inputs" :key="name">
      <label>
        Interval {{ name }}
        <input
          v-model="texts[name]"
          spellcheck="false"
          autocomplete="off"
          :aria-invalid="Boolean(problem)"
          :aria-describedby="`problem-${name}`"
        />
      </label>
      <p v-if="problem" :id="`problem-${name}`" class="problem" role="alert">{{ problem }}</p>
    </div>

    <div class="lines">
      <template v-for="{ name, interval } in inputs" :key="name">
        <p>
          {{ name }} <code v-if="interval">{{ interval.toString() }}</code>
        </p>
        <NumberLine
          :name="name"
          :pieces="interval ? [domain.onLine(interval)] : []"
          :scale="scale"
          movable
          @move="(side, value) => move(name, domain.onLine(interval!), side, value)"
          @hold="heldScale = $event ? scale : undefined"
        />
      </template>
      <template v-for="(pieces, name) in results?.lines" :key="name">
        <p>
          {{ name }} <code :data-result="name">{{ pieces.join(" ") || "empty" }}</code>
        </p>
        <NumberLine :name="name" :pieces="pieces.map(domain.onLine)" :scale="scale" />
      </template>
      <span class="axis" aria-hidden="true"
        ><span>{{ domain.format(scale.min) }}</span
        ><span>{{ domain.format(scale.max) }}</span></span
      >
    </div>

    <p role="status">
      <template v-if="results"
        >Relation of A to B: <strong>{{ results.relation }}</strong></template
      >
    </p>
  </section>
</template>

<style scoped>
.lines {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-items: center;
  column-gap: 8px;
  font-size: 14px;
  overflow-wrap: anywhere;
}

.axis {
  display: flex;
  grid-column: -2;
  justify-content: space-between;
  color: var(--vp-c-text-2);
}

@media (min-width: 640px) {
  .lines {
    grid-template-columns: 190px minmax(0, 1fr);
    row-gap: 6px;
  }
}
</style>
