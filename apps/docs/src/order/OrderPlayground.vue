<script setup lang="ts">
import { sort } from "@x/ord";
import { computed, nextTick, onMounted, ref, shallowRef, watch } from "vue";
import { problemOf } from "../problem.js";
import { DATASETS } from "./datasets.js";
import KeyEditor from "./KeyEditor.vue";
import { check, codeOf, orderOf, suiting, type Key } from "./keys.js";
import { race, type Race } from "./race.js";
import { cellText, fieldsOf, parseRows, type Row } from "./rows.js";

const SHOWN = 10;

const source = ref<keyof typeof DATASETS | "pasted">("flights");
const pasted = ref(`[
  { "file": "scan10.png", "size": 2 },
  { "file": "scan9.png", "size": null },
  { "file": "Scan1.png", "size": 2 }
]`);
const rowsProblem = ref<string>();
const rows = shallowRef<readonly Row[]>([]);
const keys = shallowRef<readonly Key[]>([]);
const timing = shallowRef<Race>();
const addButton = ref<HTMLButtonElement>();
let lastId = 0;

const fields = computed(() => fieldsOf(rows.value));
const problems = computed(() =>
  keys.value.map((key) => {
    try {
      return void check(key, rows.value);
    } catch (error) {
      return problemOf(error);
    }
  }),
);
const sorted = computed(() =>
  problems.value.some(Boolean) ? undefined : sort(rows.value, orderOf(keys.value)),
);

function keyFor(field: string): Key {
  return { id: ++lastId, descending: false, ...suiting(rows.value, field) };
}

function readPasted(): void {
  try {
    rows.value = parseRows(pasted.value);
    rowsProblem.value = undefined;
    const kept = keys.value.filter((key) => fields.value.includes(key.field));
    keys.value = kept.length > 0 ? kept : [keyFor(fields.value[0]!)];
  } catch (error) {
    rowsProblem.value = problemOf(error);
  }
}

async function loadRows(): Promise<void> {
  const wanted = source.value;
  [rows.value, keys.value, rowsProblem.value] = [[], [], undefined];
  if (wanted === "pasted") return readPasted();
  try {
    const loaded = await DATASETS[wanted].load();
    if (source.value !== wanted) return;
    rows.value = loaded;
    keys.value = DATASETS[wanted].fields
      .map(keyFor)
      .map((key) => ({ ...key, descending: key.instance === "number" }));
  } catch (error) {
    if (source.value === wanted) rowsProblem.value = problemOf(error);
  }
}

function add(): void {
  const unused = fields.value.find((field) => keys.value.every((key) => key.field !== field));
  keys.value = [...keys.value, keyFor(unused ?? fields.value[0]!)];
}

function edit(place: number, change: Partial<Key>): void {
  keys.value = keys.value.with(place, { ...keys.value[place]!, ...change });
}

async function move(place: number, by: number): Promise<void> {
  const [key, other] = [keys.value[place]!, keys.value[place + by]];
  if (!other) return;
  const focused = document.activeElement as HTMLElement | null;
  keys.value = keys.value.with(place, other).with(place + by, key);
  // An element loses the focus when it is moved in the page.
  await nextTick();
  focused?.focus();
}

function remove(place: number): void {
  keys.value = keys.value.toSpliced(place, 1);
  addButton.value?.focus();
}

onMounted(loadRows);
watch(source, loadRows);
watch(pasted, readPasted);
watch(sorted, (result, _, onCleanup) => {
  timing.value = undefined;
  if (!result?.length || keys.value.length === 0) return;
  // Timing blocks the page for a moment, so it waits until the changes stop.
  const timer = setTimeout(() => (timing.value = race(rows.value, keys.value)), 400);
  onCleanup(() => clearTimeout(timer));
});

const milliseconds = (time: number): string => `${Number(time.toPrecision(2))} ms`;
</script>

<template>
  <section class="playground" aria-label="Order playground">
    <label>
      Rows
      <select v-model="source" aria-label="Rows">
        <option value="flights">20,000 flights</option>
        <option value="films">3,201 films, with gaps</option>
        <option value="pasted">Your own JSON</option>
      </select>
    </label>
    <label v-if="source === 'pasted'">
      A list of objects
      <textarea
        v-model="pasted"
        rows="6"
        spellcheck="false"
        aria-label="JSON"
        :aria-invalid="Boolean(rowsProblem)"
        aria-describedby="rows-problem"
      />
    </label>
    <p v-if="rowsProblem" id="rows-problem" class="problem" role="alert">{{ rowsProblem }}</p>
    <p v-else-if="rows.length === 0">Loading…</p>

    <template v-if="rows.length > 0">
      <KeyEditor
        v-for="(key, place) in keys"
        :key="key.id"
        :value="key"
        :place="place"
        :count="keys.length"
        :rows="rows"
        :fields="fields"
        :problem="problems[place]"
        @edit="edit(place, $event)"
        @move="move(place, $event)"
        @remove="remove(place)"
      />
      <p><button ref="addButton" class="button" @click="add">Add a key</button></p>

      <table v-if="sorted" tabindex="0">
        <caption>
          {{
            rowsProblem ? "From the last valid JSON: the" : "The"
          }}
          first
          {{
            Math.min(SHOWN, rows.length)
          }}
          of
          {{
            rows.length.toLocaleString("en")
          }}
          rows
        </caption>
        <thead>
          <tr>
            <th v-for="field in fields" :key="field" scope="col">{{ field }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, i) in sorted.slice(0, SHOWN)" :key="i">
            <td v-for="field in fields" :key="field" :class="{ missing: row[field] == null }">
              {{ cellText(row[field]) }}
            </td>
          </tr>
        </tbody>
      </table>

      <p role="status" class="timing">
        <template v-if="timing">
          <strong>sort: {{ milliseconds(timing.ours) }}.</strong>
          Hand-written comparator: {{ milliseconds(timing.byHand) }}, or
          {{ (timing.byHand / timing.ours).toFixed(1) }} times as long.
          {{ timing.agrees ? "Both give the same order." : "It gives a different order." }}
        </template>
        <template v-else-if="sorted && keys.length > 0">Timing…</template>
      </p>
      <pre tabindex="0" aria-label="Code for this order"><code>{{ codeOf(keys) }}</code></pre>
    </template>
  </section>
</template>

<style scoped>
caption {
  color: var(--vp-c-text-2);
  font-size: 13px;
  text-align: left;
}

.playground :is(th, td) {
  padding: 2px 12px;
  white-space: pre;
}

.missing {
  color: var(--vp-c-text-2);
  font-style: italic;
}

.timing {
  min-height: 28px;
}
</style>
