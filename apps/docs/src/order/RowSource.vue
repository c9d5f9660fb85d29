<script setup lang="ts">
import { onMounted, ref, shallowRef } from "vue";
import { problemOf } from "../problem.js";
import {
  decodeFile,
  ENCODINGS,
  unicodeOf,
  type Decoded,
  type Encoding,
} from "../table/encoding.js";
import { MAX_LENGTH, readTable } from "../table/read.js";
import { tableOf, type Table } from "../table/table.js";
import { DATASETS } from "./datasets.js";
import type { Origin } from "./loading.js";
import { SAMPLE } from "./samples.js";
import { loadSaved, save } from "./saved.js";

/** `isNew` is false if the rows were only edited or restored, so that their keys still apply. */
const emit = defineEmits<{
  load: [loaded?: { table: Table; origin: Origin; isNew: boolean; sortBy?: readonly string[] }];
}>();

type Source = keyof typeof DATASETS | "own";

const source = ref<Source>("flights");
/** The file that the text came from, until the text is edited. */
let file: Origin | undefined;
const text = ref(SAMPLE);
const problem = ref<string>();
/** What the user said of the first row, and what it was then taken for. */
const chosenHeader = ref<boolean>();
const hasHeader = ref<boolean>();

/** The file that the text came from, while its encoding is in doubt and the text is not edited. */
const doubtful = shallowRef<{ bytes: Uint8Array } & NonNullable<Decoded["guess"]>>();

function pastedOrigin({ format }: Table): Origin {
  const path = format?.kind === "json" ? "rows.json" : "rows.csv";
  return { path, hint: `Save your rows as ${path}, or pass the path of your file.` };
}

function readText(isNew: boolean = false): void {
  save("rows", { source: "own", text: text.value, header: chosenHeader.value, file });
  try {
    const table = readTable(text.value, chosenHeader.value);
    hasHeader.value = table.hasHeader;
    problem.value = undefined;
    emit("load", { table, origin: file ?? pastedOrigin(table), isNew });
  } catch (error) {
    problem.value = problemOf(error);
    emit("load");
  }
}

function readEdited(): void {
  doubtful.value = file = undefined;
  readText();
}

function setHeader(event: Event): void {
  chosenHeader.value = (event.target as HTMLInputElement).checked;
  readText();
}

function readBytes(path: string, bytes: Uint8Array, encoding?: Encoding): void {
  const { text: decoded, guess } = decodeFile(bytes, encoding);
  if (!encoding) chosenHeader.value = undefined;
  [source.value, text.value] = ["own", decoded];
  doubtful.value = guess && { ...guess, bytes };
  file = { path, encoding: guess?.encoding ?? unicodeOf(bytes) };
  readText(!encoding);
}

function setEncoding(event: Event): void {
  readBytes(
    file!.path,
    doubtful.value!.bytes,
    (event.target as HTMLSelectElement).value as Encoding,
  );
}

async function readFile(chosen: File | undefined): Promise<void> {
  if (!chosen) return;
  try {
    if (chosen.size > 2 * MAX_LENGTH) {
      throw new RangeError("That file is over 10 MB. Keep fewer rows.");
    }
    readBytes(chosen.name, new Uint8Array(await chosen.arrayBuffer()));
  } catch (error) {
    problem.value = problemOf(error);
  }
}

async function loadSource(isNew: boolean): Promise<void> {
  const wanted = source.value;
  if (wanted === "own") return readText(isNew);
  save("rows", { source: wanted });
  problem.value = undefined;
  emit("load");
  try {
    const { load, origin, fields } = DATASETS[wanted];
    const table = tableOf(await load());
    if (source.value === wanted) emit("load", { table, origin, isNew, sortBy: fields });
  } catch (error) {
    if (source.value === wanted) problem.value = problemOf(error);
  }
}

onMounted(() => {
  const saved = loadSaved("rows") as
    { source: Source; text?: string; header?: boolean; file?: Origin } | undefined;
  if (saved) {
    [source.value, text.value] = [saved.source, saved.text ?? SAMPLE];
    [chosenHeader.value, file] = [saved.header, saved.file];
  }
  void loadSource(!saved);
});
</script>

<template>
  <div class="source" @dragover.prevent @drop.prevent="readFile($event.dataTransfer?.files[0])">
    <div class="controls">
      <label>
        Rows
        <select v-model="source" aria-label="Rows" @change="loadSource(true)">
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
