<script setup lang="ts">
import { computed, ref, watch } from "vue";

const { code, label } = defineProps<{ code: string; label: string }>();

/** The tokens that are coloured. */
const TOKEN =
  /(?<string>"(?:[^"\\\n]|\\.)*")|(?<keyword>\b(?:import|from|const|function|return|type|[A-Z]{2,})\b)|(?<call>\w+(?=[(<]))|\w+|[^]/g;

const tokens = computed(() =>
  [...code.matchAll(TOKEN)].map(({ 0: text, groups }) => ({
    text,
    kind: Object.keys(groups!).find((kind) => groups![kind] !== undefined),
  })),
);

const outcome = ref<string>();
watch(
  () => code,
  () => (outcome.value = undefined),
);

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(code);
    outcome.value = "Copied";
  } catch {
    outcome.value = "Could not copy; select the text";
  }
}
</script>

<template>
  <div class="block">
    <button class="button" @click="copy">{{ outcome ?? "Copy" }}</button>
    <pre
      tabindex="0"
      :aria-label="label"
    ><code><span v-for="({ text, kind }, i) in tokens" :key="i" :class="kind" v-text="text" /></code></pre>
  </div>
</template>

<style scoped>
.block {
  position: relative;
  min-width: 0;
}

.block pre {
  max-height: 480px;
  overflow: auto;
  padding-bottom: 48px;
}

.block button {
  position: absolute;
  right: 8px;
  bottom: 8px;
}

.string {
  color: var(--vp-c-green-1);
}

.keyword {
  color: var(--vp-c-red-1);
}

.call {
  color: var(--vp-c-purple-1);
}
</style>
