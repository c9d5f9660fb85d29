<script setup lang="ts">
import { sortIndices } from "@x/ord";
import { computed, nextTick, onBeforeMount, reactive, ref, shallowRef, watch } from "vue";
import { problemOf } from "../problem.js";
import { columnAs, detectColumn, type ColumnType } from "../table/column.js";
import type { Notation } from "../table/notation.js";
import { cellText, type Row, type Table } from "../table/table.js";
import { codeOf } from "./code.js";
import CodeBlock from "./CodeBlock.vue";
import KeyEditor from "./KeyEditor.vue";
import { check, orderOf, type Choice, type Key } from "./keys.js";
import type { Origin } from "./loading.js";
import { MIN_TIMED_ROWS, race, type Race } from "./race.js";
import RowSource from "./RowSource.vue";
import { loadSaved, save } from "./saved.js";
import { DIALECTS, sqlOf, type Dialect } from "./sql.js";

const [FIRST_SHOWN, MORE_SHOWN] = [100, 2000];

const table = shallowRef<Table>();
const origin = shallowRef<Origin>();
const choices = shallowRef<readonly Choice[]>([]);
const chosenTypes = reactive(new Map<string, ColumnType>());
const notation = reactive<Notation>({});
const dialect = ref<Dialect>("postgres");
const shown = ref(FIRST_SHOWN);
const timing = shallowRef<Race>();
const addButton = ref<HTMLButtonElement>();
let lastId = 0;

const fields = computed(() => [...(table.value?.paths.keys() ?? [])]);
const columns = computed(
  () =>
    new Map(
      fields.value.map((field) => {
        const [cells, type] = [table.value!.rows.map((row) => row[field]), chosenTypes.get(field)];
        return [field, type ? columnAs(type, cells, notation) : detectColumn(cells, notation)];
      }),
    ),
);
const rows = computed((): Row[] => {
  const all = [...columns.value];
  return (table.value?.rows ?? []).map((_, i) =>
    Object.fromEntries(all.map(([field, { values }]) => [field, values[i]])),
  );
});
const notes = computed(() => [
  ...(table.value?.notes ?? []),
  ...[...columns.value].flatMap(([field, { note }]) => (note ? `${field}: ${note}` : [])),
]);
const keys = computed((): Key[] =>
  choices.value
    .filter(({ field }) => columns.value.has(field))
    .map((choice) => ({
      ...choice,
      instance: columns.value.get(choice.field)!.type,
      path: table.value!.paths.get(choice.field)!,
      conversion: columns.value.get(choice.field)!.conversion,
    })),
);
const problems = computed(() =>
  keys.value.map((key) => {
    try {
      check(key, rows.value);
      return undefined;
    } catch (error) {
      return problemOf(error);
    }
  }),
);
/** The rows as they were typed, in the order of their values. */
const sorted = computed(() =>
  problems.value.some(Boolean)
    ? undefined
    : Array.from(sortIndices(rows.value, orderOf(keys.value)), (i) => table.value!.rows[i]!),
);
const code = computed(() => codeOf(keys.value, table.value!, origin.value!));
const sql = computed((): { code?: string; problem?: string } => {
  try {
    return { code: sqlOf(keys.value, dialect.value) };
  } catch (error) {
    return { problem: problemOf(error) };
  }
});

function missingFor(field: string): Choice["missing"] {
  return columns.value.get(field)!.values.some((value) => value == null) ? "nullsLast" : "none";
}

function keyFor(field: string): Choice {
  return { id: ++lastId, field, descending: false, missing: missingFor(field) };
}

function load(loaded?: {
  table: Table;
  origin: Origin;
  isNew: boolean;
  sortBy?: readonly string[];
}): void {
  [table.value, origin.value] = [loaded?.table, loaded?.origin];
  if (!loaded) return;
  const { isNew, sortBy } = loaded;
  if (isNew) chosenTypes.clear();
  shown.value = FIRST_SHOWN;
  const isNumber = (field: string): boolean => columns.value.get(field)!.type === "number";
  const kept =
    sortBy && (isNew || keys.value.length === 0)
      ? sortBy.map((field) => ({ ...keyFor(field), descending: isNumber(field) }))
      : keys.value.map((key) =>
          key.missing === "none" ? { ...key, missing: missingFor(key.field) } : key,
        );
  choices.value = kept.length > 0 ? kept : [keyFor(fields.value[0]!)];
}

interface Settings {
  choices: readonly Choice[];
  types: [string, ColumnType][];
  notation: Notation;
}

onBeforeMount(() => {
  const saved = loadSaved("settings") as Settings | undefined;
  if (!saved) return;
  choices.value = saved.choices.map((choice) => ({ ...choice, id: ++lastId }));
  for (const [field, type] of saved.types) chosenTypes.set(field, type);
  Object.assign(notation, saved.notation);
});
watch(
  (): Settings => ({ choices: choices.value, types: [...chosenTypes], notation: { ...notation } }),
  (settings) => save("settings", settings),
);

function add(): void {
  const unused = fields.value.find((field) => keys.value.every((key) => key.field !== field));
  choices.value = [...keys.value, keyFor(unused ?? fields.value[0]!)];
}

function edit(index: number, change: Partial<Choice>): void {
  const nullPlacement = change.field === undefined ? {} : { missing: missingFor(change.field) };
  choices.value = keys.value.with(index, { ...keys.value[index]!, ...change, ...nullPlacement });
}

async function move(index: number, by: number): Promise<void> {
  const [key, other] = [keys.value[index]!, keys.value[index + by]];
  if (!other) return;
  const focused = document.activeElement as HTMLElement | null;
  choices.value = keys.value.with(index, other).with(index + by, key);
  // An element loses the focus when it is moved in the page.
  await nextTick();
  focused?.focus();
}

function remove(index: number): void {
  choices.value = keys.value.toSpliced(index, 1);
  addButton.value?.focus();
}

watch(sorted, (result, _, onCleanup) => {
  timing.value = undefined;
  if (!result || result.length < MIN_TIMED_ROWS || keys.value.length === 0) return;
  // Timing blocks the page for a moment, so it waits until the changes stop.
  const timer = setTimeout(() => (timing.value = race(rows.value, keys.value)), 400);
  onCleanup(() => clearTimeout(timer));
});

const milliseconds = (time: number): string => `${Number(time.toPrecision(2))} ms`;
</script>

<template>
  <section class="playground" aria-label="Order playground">
    <RowSource @load="load" />

    <template v-if="rows.length > 0">
      <div class="controls">
        <label>
          Decimal mark
          <select v-model="notation.mark">
            <option :value="undefined">detect</option>
            <option value=".">point</option>
            <option value=",">comma</option>
          </select>
        </label>
        <label>
          Dates start with
          <select v-model="notation.order">
            <option :value="undefined">detect</option>
            <option value="day">the day</option>
            <option value="month">the month</option>
          </select>
        </label>
      </div>
      <p v-for="note in notes" :key="note" class="note" role="note">{{ note }}</p>
      <KeyEditor
        v-for="(key, index) in keys"
        :key="key.id"
        :value="key"
        :index="index"
        :count="keys.length"
        :fields="fields"
        :problem="problems[index]"
        @edit="edit(index, $event)"
        @retype="chosenTypes.set(key.field, $event)"
        @move="move(index, $event)"
        @remove="remove(index)"
      />
      <p><button ref="addButton" class="button" @click="add">Add a key</button></p>

      <table v-if="sorted" tabindex="0">
        <caption
          v-text="
            `The first ${Math.min(shown, rows.length).toLocaleString('en')} of ${rows.length.toLocaleString('en')} rows`
          "
        />
        <thead>
          <tr>
            <th v-for="field in fields" :key="field" scope="col">
              {{ field }} <small>{{ columns.get(field)!.type }}</small>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, i) in sorted.slice(0, shown)" :key="i">
            <td v-for="field in fields" :key="field">
              {{ cellText(row[field]) }}
            </td>
          </tr>
        </tbody>
      </table>
      <p v-if="sorted && sorted.length > shown">
        <button class="button" @click="shown += MORE_SHOWN">Show more rows</button>
      </p>

      <p role="status" class="timing">
        <template v-if="timing">
          <strong>sort: {{ milliseconds(timing.ours) }}.</strong>
          Hand-written comparator: {{ milliseconds(timing.byHand) }}, or
          {{ (timing.byHand / timing.ours).toFixed(1) }} times as long.
          {{ timing.agrees ? "Both return the same order." : "It returns a different order." }}
        </template>
        <template v-else-if="rows.length < MIN_TIMED_ROWS"
          >Too few rows to time. That takes 1,000 or more.</template
        >
        <template v-else-if="sorted && keys.length > 0">Timing…</template>
      </p>
      <template v-if="sorted && keys.length > 0">
        <CodeBlock :code="code" label="Code for this order" />
        <label>
          Database
          <select v-model="dialect" aria-label="Database">
            <option v-for="(label, name) in DIALECTS" :key="name" :value="name">{{ label }}</option>
          </select>
        </label>
        <CodeBlock v-if="sql.code" :code="sql.code" label="SQL for this order" />
        <p v-else class="note" role="note">{{ sql.problem }}</p>
      </template>
    </template>
  </section>
</template>

<style scoped>
.playground table {
  max-width: 100%;
  max-height: 640px;
  overflow: auto;
}

thead {
  position: sticky;
  top: 0;
}

th small {
  display: block;
  font-weight: normal;
}

caption {
  color: var(--vp-c-text-2);
  font-size: 13px;
  text-align: left;
}

caption,
.playground :is(th, td) {
  padding: 2px 12px;
  white-space: pre;
}

.timing {
  min-height: 28px;
}
</style>
