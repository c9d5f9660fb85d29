<script setup lang="ts">
import { onMounted, ref, shallowRef, watch } from "vue";
import { problemOf } from "../problem.js";
import { decodeFile, ENCODINGS, type Decoded, type Encoding } from "../table/encoding.js";
import { MAX_LENGTH, readTable } from "../table/read.js";
import { tableOf, type Table } from "../table/table.js";
import { DATASETS } from "./datasets.js";
import { SAMPLE } from "./samples.js";
import { loadText, saveText } from "./saved-text.js";

const emit = defineEmits<{ load: [table: Table | undefined, sortBy?: readonly string[]] }>();

const source = ref<keyof typeof DATASETS | "own">("flights");
const text = ref(SAMPLE);
const problem = ref<string>();
/** What the user said of the first row, and what it was then taken for. */
const chosenHeader = ref<boolean>();
const hasHeader = ref<boolean>();

/** The file that the text came from, while its encoding is in doubt and the text is not edited. */
const doubtful = shallowRef<{ bytes: Uint8Array } & NonNullable<Decoded["guess"]>>();

function readText(): void {
  saveText(text.value);
  try {
    const table = readTable(text.value, chosenHeader.value);
    hasHeader.value = table.hasHeader;
    problem.value = undefined;
    emit("load", table);
  } catch (error) {
    problem.value = problemOf(error);
    emit("load", undefined);
  }
}

function readEdited(): void {
  doubtful.value = undefined;
  readText();
}

function setHeader(event: Event): void {
  chosenHeader.value = (event.target as HTMLInputElement).checked;
  readText();
}

function readBytes(bytes: Uint8Array, encoding?: Encoding): void {
  const { text: decoded, guess } = decodeFile(bytes, encoding);
  if (!encoding) chosenHeader.value = undefined;
  [source.value, text.value] = ["own", decoded];
  doubtful.value = guess && { ...guess, bytes };
  readText();
}

function setEncoding(event: Event): void {
  readBytes(doubtful.value!.bytes, (event.target as HTMLSelectElement).value as Encoding);
}

async function readFile(file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    if (file.size > 2 * MAX_LENGTH) {
      throw new RangeError("That file is over 10 MB. Keep fewer rows.");
    }
    readBytes(new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    problem.value = problemOf(error);
  }
}

async function loadDataset(): Promise<void> {
  const wanted = source.value;
  if (wanted === "own") return;
  saveText(undefined);
  problem.value = undefined;
  emit("load", undefined);
  try {
    const rows = await DATASETS[wanted].load();
    if (source.value === wanted) emit("load", tableOf(rows), DATASETS[wanted].fields);
  } catch (error) {
    if (source.value === wanted) problem.value = problemOf(error);
  }
}

onMounted(() => {
  const saved = loadText();
  if (saved === undefined) return void loadDataset();
  [source.value, text.value] = ["own", saved];
  readText();
});
watch(source, loadDataset);
</script>

<template>
  <div class="source" @dragover.prevent @drop.prevent="readFile($event.dataTransfer?.files[0])">
    <div class="controls">
      <label>
        Rows
        <select v-model="source" aria-label="Rows" @change="source === 'own' && readText()">
          <option value="flights">20,000 flights</option>
          <option value="films">3,201 films, with gaps</option>
          <option value="own">Your own</option>
        </select>
      </label>
      <label>
        Or choose a file, or drop one here
        <input type="file" @change="readFile(($event.target as HTMLInputElement).files?.[0])" />
      </label>
    </div>
    <label v-if="source === 'own'">
      Cells from a spreadsheet, CSV, JSON or NDJSON
      <textarea
        v-model="text"
        rows="6"
        spellcheck="false"
        aria-label="Your rows"
        :aria-invalid="Boolean(problem)"
        aria-describedby="rows-problem"
        @input="readEdited"
      />
    </label>
    <label v-if="source === 'own' && hasHeader !== undefined" class="switch">
      <input type="checkbox" :checked="hasHeader" @change="setHeader" />
      The first row names the columns
    </label>
    <template v-if="source === 'own' && doubtful">
      <p class="note" role="note">{{ doubtful.note }}</p>
      <div class="controls">
        <label>
          Encoding
          <select :value="doubtful.encoding" aria-label="Encoding" @change="setEncoding">
            <option v-for="(where, name) in ENCODINGS" :key="name" :value="name">
              {{ where }} ({{ name }})
            </option>
          </select>
        </label>
      </div>
    </template>
    <p v-if="problem" id="rows-problem" class="problem" role="alert">{{ problem }}</p>
  </div>
</template>

<style scoped>
.source {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
}

input[type="file"] {
  width: 100%;
}

.source .switch input {
  width: 18px;
  height: 18px;
  min-height: 0;
}

.source .switch {
  display: flex;
  flex-direction: row;
  gap: 8px;
  align-items: center;
}
</style>
