<script setup lang="ts">
import { TYPES, type ColumnType } from "../table/column.js";
import type { Choice, Key } from "./keys.js";

defineProps<{
  value: Key;
  index: number;
  count: number;

  fields: readonly string[];
  problem: string | undefined;
}>();
const emit = defineEmits<{
  edit: [change: Partial<Choice>];
  retype: [type: ColumnType];
  move: [by: number];
  remove: [];
}>();

const chosen = (event: Event): string => (event.target as HTMLSelectElement).value;
const setField = (event: Event): void => emit("edit", { field: chosen(event) });
const setInstance = (event: Event): void => emit("retype", chosen(event) as ColumnType);
const setDirection = (event: Event): void =>
  emit("edit", { descending: chosen(event) === "descending" });
const setMissing = (event: Event): void =>
  emit("edit", { missing: chosen(event) as Key["missing"] });
</script>

<template>
  <div role="group" :aria-label="`Key ${index + 1}`" class="key">
    <div class="controls">
      <label>
        {{ index === 0 ? "Sort by" : "Then by" }}
        <select :value="value.field" aria-label="Field" @change="setField">
          <option v-for="field in fields" :key="field" :value="field">{{ field }}</option>
        </select>
      </label>
      <label>
        As
        <select
          :value="value.instance"
          aria-label="Instance"
          :aria-invalid="Boolean(problem)"
          @change="setInstance"
        >
          <option v-for="name in TYPES" :key="name">{{ name }}</option>
        </select>
      </label>
      <label>
        Direction
        <select
          :value="value.descending ? 'descending' : 'ascending'"
          aria-label="Direction"
          @change="setDirection"
        >
          <option>ascending</option>
          <option>descending</option>
        </select>
      </label>
      <label>
        Missing values
        <select :value="value.missing" aria-label="Missing values" @change="setMissing">
          <option value="none">no rule</option>
          <option value="nullsLast">last</option>
          <option value="nullsFirst">first</option>
        </select>
      </label>
      <!-- Not the disabled attribute, which would take the focus away from a keyboard user. -->
      <span class="buttons">
        <button
          class="button"
          aria-label="Move up"
          :aria-disabled="index === 0"
          @click="emit('move', -1)"
        >
          ↑
        </button>
        <button
          class="button"
          aria-label="Move down"
          :aria-disabled="index === count - 1"
          @click="emit('move', 1)"
        >
          ↓
        </button>
        <button class="button" aria-label="Remove" @click="emit('remove')">×</button>
      </span>
    </div>
    <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
  </div>
</template>

<style scoped>
.key {
  padding-bottom: 12px;
  border-bottom: 1px solid var(--vp-c-divider);
}

.buttons {
  display: flex;
  gap: 4px;
}

.button {
  width: 36px;
}
</style>
